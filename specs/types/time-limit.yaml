name: The six hours add up over a day's runs, and are then refused until the user comes back
source: ActiveServices.maybeUpdateFgsTrackingLocked; ActiveServices.setServiceForegroundInnerLocked
api: 35+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync:
    foregroundServiceType: dataSync
    script: { onStartCommand: [{ startForeground: { catch: true } }], onTimeout: [stopSelf] }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: Sync }] } }
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 4h
  - stopService: Sync
  - wait: 1h
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 7199999ms
  - never: [Sync.onTimeout]
  - wait: 1ms
  - expect: [Sync.onTimeout type=dataSync, Sync.onDestroy]
  - wait: 1h
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message="Time limit"]
  - launch
  - settle
  - startForegroundService: Sync
  - foreground: [Sync]
---
name: The time limit spares an app that targets 34
source: ActiveServices.getTimeLimitedFgsType
api: 35+
targetSdk: 34
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - hide
  - wait: 25h
  - foreground: [Sync]
