name: An app that targets less than SDK 31 may start a foreground service from the background
source: Javadoc (API 34) Context#startForegroundService (case doc-foreground-start-from-background-old-target)
api: 26+
targetSdk: 30
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { script: { onStartCommand: [startForeground] } }
steps:
  - hide: com.example
  - wait: 5m
  - startForegroundService: Sync
  - wait: 1m
  - expect: [startForegroundService.returned value=Sync, Sync.onStartCommand, startForeground.returned]
    never: [crash, anr, Sync.onDestroy]
