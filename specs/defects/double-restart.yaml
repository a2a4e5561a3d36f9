name: A bind to a process that has just died schedules its restart twice
about: >
  The clean-up of the dead process schedules one restart, and the failed creation another, which is four times as
  long. Allow a start or bind several seconds to take effect.
source: https://github.com/chr56/Phonograph_Plus/issues/141 (case create-in-dead-process-schedules-twice)
api: all
reports: [double-restart]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - stopService: Sync
  - expect: [Sync.onDestroy]
  - kill: ":remote"
  - bindService: { service: Sync, connection: c1 }
  - sometimes: [Sync.restartScheduled delay=1s, Sync.restartScheduled delay=4s]
  - wait: 4s
  - running: [Sync]
