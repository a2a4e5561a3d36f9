name: From API 33 a restart cancels the deadline
source: ActiveServices.performScheduleRestartLocked
api: 32-33
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - api: 32
    wait: 9500ms
  - api: 33
    wait: 29500ms
  - kill: ":remote"
  - wait: 1s
  - api: 32
    started: []
  - api: 33
    running: [Sync]
  - stopService: Sync
  - wait: 1s
  - api: 33
    expect: [crash]
