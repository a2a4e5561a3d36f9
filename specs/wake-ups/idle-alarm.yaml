name: An inexact alarm that may fire in Doze allows plain starts up to API 32
source: AlarmManagerService.set; DeviceIdleController.getTempAllowListType
api: 26+
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Sync, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: idleAlarm }
  - api: 33+
    expect: [startService.threw exception=BackgroundServiceStartNotAllowedException]
  - wait: 69999ms
  - api: 26-32
    running: [Sync]
  - wait: 1ms
  - running: []
---
name: For an app that targets 30, an inexact alarm grants its 10 s at every level
source: AlarmManagerService.set
api: 31+
targetSdk: 30
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: Sync }] } }
steps:
  - broadcast: { receiver: Wake, cause: idleAlarm }
  - wait: 69999ms
  - running: [Sync]
  - wait: 1ms
  - expect: [Sync.onDestroy]
