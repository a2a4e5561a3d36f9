name: A service that calls startForeground keeps its app active
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
  Upload: {}
steps:
  - startForegroundService: Sync
  - hide: com.example
  - wait: 1h
  - startService: Upload
  - expect: [startForeground.returned, Upload.onStartCommand]
    never: [onDestroy, anr, crash]
