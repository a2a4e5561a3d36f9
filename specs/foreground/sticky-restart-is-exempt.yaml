name: A sticky foreground service that restarts in the background may enter the foreground again
source: Javadoc (API 34) Service#START_STICKY (case doc-sticky-foreground-restart-exempt)
api: 29+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - expect: [startForeground.returned]
  - hide: com.example
  - wait: 2m
  - kill: com.example
  - wait: 30s
  - expect: [Sync.onStartCommand intent=null, startForeground.returned]
    never: [threw, crash]
