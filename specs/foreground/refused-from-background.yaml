name: From target SDK 31 a foreground start is refused five seconds after the app was hidden
source: ActiveServices.setFgsRestrictionLocked
api: 31+
targetSdk: 31
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { script: { onStartCommand: [startForeground] } }
steps:
  - hide: com.example
  - wait: 5s
  - startForegroundService: Sync
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
    never: [Sync.onCreate]
