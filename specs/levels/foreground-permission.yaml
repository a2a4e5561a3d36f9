name: From API 28 startForeground needs FOREGROUND_SERVICE
source: ActiveServices.setServiceForegroundInnerLocked
api: all
targetSdk: 28
services: [Sync]
steps:
  - startService: Sync
  - startForeground: Sync
  - api: 23-27
    foreground: [Sync]
  - api: 28+
    expect: [startForeground.threw exception=SecurityException]
