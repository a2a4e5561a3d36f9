name: From API 31 an app in the background may not start a foreground service
source: ActiveServices.setFgsRestrictionLocked
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - hide
  - wait: 5s
  - startForegroundService: Sync
  - api: 26-30
    foreground: [Sync]
  - api: 31+
    expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
