name: The next start frees a stuck record
api: 24+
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
  - wait: 1m
  - startService: Sync
  - running: [Sync]
    pending: []
    restarting: []
