name: From API 28 an activity that is launched behind a dark screen cannot start a service
source: OomAdjuster.computeOomAdjLSP ("top-sleeping"); ActivityManagerService.getAppStartModeLocked
api: 26+
services: [Sync]
steps:
  - hide
  - wait: 2m
  - screenOff
  - launch
  - startService: Sync
  - api: 26-27
    running: [Sync]
  - api: 28+
    expect: [startService.threw exception=IllegalStateException]
  - screenOn
  - startService: Sync
  - expect: [Sync.onStartCommand]
