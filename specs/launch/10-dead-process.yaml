name: A service that is sent to a dead process is restarted after the clean-up
source: ActiveServices.realStartServiceLocked
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - stopService: Sync
  - settle
  - kill: ":remote"
  - startService: Sync
  - sometimes: [Sync.restartScheduled]
  - wait: 4s
  - running: [Sync]
