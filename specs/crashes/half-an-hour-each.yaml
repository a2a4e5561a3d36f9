name: From API 27 each further crash costs another half an hour
source: ActiveServices.scheduleServiceRestartLocked
api: 27+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - throw: ":remote"
  - wait: 1s
  - count: { Sync.onCreate: 2 }
  - throw: ":remote"
  - wait: 1799999ms
  - expect: [Sync.restartScheduled delay=30m]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate]
  - throw: ":remote"
  - wait: 3599999ms
  - expect: [Sync.restartScheduled delay=1h]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate]
