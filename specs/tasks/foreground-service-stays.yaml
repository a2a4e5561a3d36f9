name: Swiping an app away leaves its foreground service running
source: https://github.com/wiglenet/wigle-wifi-wardriving/pull/223 (case swipe-leaves-service-running)
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startService: Sync
  - expect: [startForeground.returned]
  - removeTask: com.example
  - wait: 5m
  - expect: [Sync.onTaskRemoved]
    never: [Sync.onDestroy]
