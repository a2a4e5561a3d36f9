name: An app may start a foreground service for five seconds after it was hidden
source: ActiveServices.setFgsRestrictionLocked
api: 29+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - hide: com.example
  - wait: 4999ms
  - startForegroundService: Sync
  - expect: [startForeground.returned]
    never: [threw]
