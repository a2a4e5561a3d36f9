name: An ordinary broadcast grants nothing, so from API 26 its receiver cannot start a service
source: ActivityManagerService.getAppStartModeLocked
api: all
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: Sync }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - api: 23-25
    running: [Sync]
  - api: 26+
    expect: [Wake.onReceive, crash exception=IllegalStateException]
    running: []
---
name: Up to API 30 any receiver may start a foreground service
source: ActiveServices.startServiceLocked
api: 26+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { script: { onStartCommand: [startForeground] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: Sync }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - api: 26-30
    foreground: [Sync]
  - api: 31+
    expect: [crash exception=ForegroundServiceStartNotAllowedException]
