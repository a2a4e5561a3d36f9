name: A service that is stopped after a double restart stays pending and restarting
about: >
  The stop leaves it alone because it is pending, and the restart skips it because nobody needs it. The next start
  nearly always frees the record, so do not take a listed service for a running one.
api: 24+
reports: [stuck-record]
services:
  Old: { process: ":remote" }
  Sync: { process: ":remote" }
steps:
  - startService: Old
  - settle
  - stopService: Old
  - expect: [Old.onDestroy]
  - kill: ":remote"
  - startService: Sync
  - settle
  - stopService: Sync
  - wait: 1h
  - started: []
---
name: At API 34 a stuck record whose restart is respaced to no delay swallows every later start
about: >
  A start takes a record off the restarting list only if it has a delay. Another service's attach has set that to 0.
  The next start nearly always frees the record, so do not take a listed service for a running one.
source: ActiveServices.unscheduleServiceRestartLocked
api: 33+
reports: [stuck-record]
services:
  Sync: { process: ":remote" }
  Player: { process: ":player" }
  Helper: { process: ":player" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - startService: Player
  - settle
  - kill: ":remote"
  - kill: ":player"
  - unbindService: c1
  - startService: Sync
  - stopService: Sync
  - wait: 10s
  - startService: Helper
  - settle
  - startService: Sync
