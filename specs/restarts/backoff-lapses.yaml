name: A service that has run for more than a minute starts its back-off afresh
source: ActiveServices.scheduleServiceRestartLocked
api: 26+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onCreate]
  - wait: 60s
  - kill: ":remote"
  - wait: 3999ms
  - expect: [Sync.restartScheduled delay=4s]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate]
  - wait: 60001ms
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1s, Sync.onCreate]
