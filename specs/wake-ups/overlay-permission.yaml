name: SYSTEM_ALERT_WINDOW permits a foreground start up to API 34, and never a plain one
about: From API 35 an overlay must be showing, and none is here.
source: ActiveServices.shouldAllowFgsStartForegroundNoBindingCheckLocked
api: 31+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_SPECIAL_USE
  - android.permission.SYSTEM_ALERT_WINDOW
services:
  Socket: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - hide
  - wait: 5m
  - startService: Socket
  - expect: [startService.threw exception=BackgroundServiceStartNotAllowedException]
  - startForegroundService: Socket
  - api: 31-34
    foreground: [Socket]
  - api: 35+
    expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
---
name: An app that targets 34 keeps the overlay exemption on newer devices
source: ActiveServices.shouldAllowFgsStartForegroundNoBindingCheckLocked
api: 35+
targetSdk: 34
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_SPECIAL_USE
  - android.permission.SYSTEM_ALERT_WINDOW
services:
  Socket: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - hide
  - wait: 5m
  - startForegroundService: Socket
  - foreground: [Socket]
