name: A push message of high priority allows plain starts, and the app goes idle 80 s later
about: The grant lasts 20 s, and the minute before the idle stop begins when it ends. Up to API 25 no app goes idle.
source: The sender is closed code, so the 20 s are assumed from the time that Firebase's client allows
api: all
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Sync } }] } }
steps:
  - broadcast: { receiver: Wake, cause: push }
  - wait: 79999ms
  - running: [Sync]
  - wait: 1ms
  - api: 23-25
    running: [Sync]
  - api: 26+
    expect: [Sync.onDestroy]
---
name: A push message of high priority permits foreground starts for 20 s
source: The sender is closed code, so the 20 s are assumed from the time that Firebase's client allows; FgsTempAllowList
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers: [Wake]
steps:
  - broadcast: { receiver: Wake, cause: push }
  - wait: 20s
  - startForegroundService: Sync
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - broadcast: { receiver: Wake, cause: push }
  - wait: 19999ms
  - startForegroundService: Sync
  - foreground: [Sync]
