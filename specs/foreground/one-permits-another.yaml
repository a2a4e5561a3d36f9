name: A hidden app that runs a foreground service may start another
api: 29+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
  Upload: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - expect: [startForeground.returned]
  - hide: com.example
  - wait: 5m
  - startForegroundService: Upload
  - expect: [Upload.onStartCommand, startForeground.returned]
    never: [threw]
