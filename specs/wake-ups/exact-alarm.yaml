name: An exact alarm allows plain starts, and the app goes idle 70 s later
about: The grant lasts 10 s, and the minute before the idle stop begins when it ends. Up to API 25 no app goes idle.
source: AlarmManagerService.Constants.updateAllowWhileIdleWhitelistDurationLocked
api: all
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Sync } }] } }
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 69999ms
  - running: [Sync]
  - wait: 1ms
  - api: 23-25
    running: [Sync]
  - api: 26+
    expect: [Sync.onDestroy]
---
name: An exact alarm permits foreground starts for 10 s
source: AlarmManagerService.Constants.updateAllowWhileIdleWhitelistDurationLocked; FgsTempAllowList
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers: [Wake]
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 10s
  - startForegroundService: Sync
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 9999ms
  - startForegroundService: Sync
  - foreground: [Sync]
