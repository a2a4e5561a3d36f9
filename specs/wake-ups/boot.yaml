name: BOOT_COMPLETED allows no plain start at API 26 to 30, and from 31 keeps the app active for 80 s
about: The grant lasts 20 s, and the minute before the idle stop begins when it ends. Up to API 25 no app goes idle.
source: UserController.getTemporaryAppAllowlistBroadcastOptions
api: all
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Sync, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: boot }
  - api: 26-30
    expect: [startService.threw exception=IllegalStateException]
  - wait: 79999ms
  - api: [23-25, 31+]
    running: [Sync]
  - wait: 1ms
  - api: 23-25
    running: [Sync]
  - api: 31+
    expect: [Sync.onDestroy]
---
name: BOOT_COMPLETED permits foreground starts for 20 s
source: UserController.getTemporaryAppAllowlistBroadcastOptions; FgsTempAllowList
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers: [Wake]
steps:
  - broadcast: { receiver: Wake, cause: boot }
  - wait: 20s
  - startForegroundService: Sync
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - broadcast: { receiver: Wake, cause: boot }
  - wait: 19999ms
  - startForegroundService: Sync
  - foreground: [Sync]
