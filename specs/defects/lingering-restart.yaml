name: A service can run while it is still listed as restarting
about: >
  After a double restart it is both pending and restarting. A process that starts for another service creates it as
  pending, and nothing takes it off the other list. Do not take a service that is listed as restarting for one that is
  not running.
api: all
reports: [lingering-restart]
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
  - startService: Old
  - wait: 1h
  - count: { Sync.onCreate: 1 }
    running: [Old, Sync]
