name: A service that is stopped after a double restart stays pending and restarting
about: >
  The stop leaves it alone because it is pending, and the restart skips it because nobody needs it. The next start
  frees the record, so do not take a listed service for a running one.
api: [25, 28, 34]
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
