name: A tap on a notification allows plain starts, and the app goes idle 90 s later
about: The grant lasts 30 s, and the minute before the idle stop begins when it ends. Up to API 25 no app goes idle.
source: NotificationManagerService.enqueueNotificationInternal; PendingIntentRecord.sendInner
api: all
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Sync } }] } }
steps:
  - broadcast: { receiver: Wake, cause: notification }
  - wait: 89999ms
  - running: [Sync]
  - wait: 1ms
  - api: 23-25
    running: [Sync]
  - api: 26+
    expect: [Sync.onDestroy]
---
name: A tap on a notification permits foreground starts for 30 s
source: NotificationManagerService.enqueueNotificationInternal; PendingIntentRecord.sendInner; FgsTempAllowList
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers: [Wake]
steps:
  - broadcast: { receiver: Wake, cause: notification }
  - wait: 30s
  - startForegroundService: Sync
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - broadcast: { receiver: Wake, cause: notification }
  - wait: 29999ms
  - startForegroundService: Sync
  - foreground: [Sync]
