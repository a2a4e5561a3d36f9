name: From API 28 the top app goes idle a minute after the screen goes off
about: Up to API 27 TOP_SLEEPING ranks just below a foreground service, so the app stays active.
source: ActivityManagerService.updateSleepIfNeededLocked; ActivityManager.isProcStateBackground
api: 26+
services: [Sync]
steps:
  - startService: Sync
  - screenOff
  - wait: 59999ms
  - running: [Sync]
  - wait: 1ms
  - api: 26-27
    running: [Sync]
  - api: 28+
    expect: [Sync.onDestroy]
