name: After stopForeground the service runs on, until its app goes idle
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - hide: com.example
  - wait: 5m
  - stopForeground: Sync
  - wait: 59999ms
  - never: [Sync.onDestroy]
  - wait: 1ms
  - expect: [Sync.onDestroy]
