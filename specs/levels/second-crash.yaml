name: From API 27 a second crash costs half an hour, and no longer ends the service
source: ActiveServices.scheduleServiceRestartLocked
api: all
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - throw: ":remote"
  - wait: 1s
  - count: { Sync.onCreate: 2 }
  - throw: ":remote"
  - api: 23-26
    expect: [crash]
    listed: []
  - api: 27+
    expect: [crash, Sync.restartScheduled delay=30m]
