name: From API 28 an app that targets less than 26 need not call startForeground
source: ActiveServices.startServiceLocked
api: 26+
targetSdk: 25
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - wait: 1m
  - api: 26-27
    expect: [anr]
  - api: 28+
    never: [anr, crash]
    running: [Sync]
