name: A start during the restart delay resets the back-off
source: ActiveServices.unscheduleServiceRestartLocked
api: 26+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - expect: [Sync.restartScheduled delay=4s]
  - startService: Sync
  - expect: [Sync.onCreate]
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1s, Sync.onCreate]
