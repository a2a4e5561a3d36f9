name: A caller that targets less than SDK 31 may start any app's foreground service from the background
source: ActiveServices.isBgFgsRestrictionEnabled
api: 29+
targetSdk: 30
services: {}
apps:
  com.other:
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
    services:
      Sync: { exported: true, foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - hide: com.example
  - wait: 5m
  - startForegroundService: Sync
  - expect: [Sync.onStartCommand, startForeground.returned]
    never: [threw]
