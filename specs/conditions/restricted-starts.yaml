name: From API 28 a restricted app's foreground start from the background returns null and starts nothing
about: From API 31 the refusal of foreground starts is tested for first.
source: ActiveServices.startServiceLocked (forcedStandby)
api: 27+
launch: false
restricted: true
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { script: { onStartCommand: [startForeground] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Sync, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - api: 27
    foreground: [Sync]
  - api: 28-30
    expect: [startForegroundService.returned value=null]
    never: [Sync.onCreate, threw]
  - api: 31+
    expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
---
name: A restricted app that targets 30 is refused in silence on newer devices too, and may still bind
source: ActiveServices.startServiceLocked (forcedStandby)
api: 31+
targetSdk: 30
restricted: true
services: [Sync]
steps:
  - hide
  - wait: 1m
  - startForegroundService: Sync
  - expect: [startForegroundService.returned value=null]
    never: [Sync.onCreate]
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
