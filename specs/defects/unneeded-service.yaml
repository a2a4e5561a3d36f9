name: A service that is stopped while its process starts is created and never destroyed
about: >
  The stop leaves a pending service alone, and the attach does not ask whether it is still needed. Let the service
  stop itself when it has had no work for a while.
api: 23
reports: [unneeded-service]
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - stopService: Sync
  - resume: ":remote"
  - wait: 1h
  - expect: [Sync.onCreate]
    never: [Sync.onDestroy]
