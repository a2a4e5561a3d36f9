name: After a double restart a callback can hang with no ANR
about: >
  The failed creation leaves the count of outstanding callbacks at -1, so the system stops timing the service one
  callback early. Keep callbacks short, and watch the main thread yourself.
api: [23, 25, 28, 34]
reports: [missed-anr]
services:
  Old: { process: ":remote" }
  Sync: { process: ":remote", script: { onStartCommand: [{ block: 1h }, stopSelf] } }
steps:
  - startService: Old
  - settle
  - stopService: Old
  - expect: [Old.onDestroy]
  - kill: ":remote"
  - startService: Sync
  - wait: 2h
  - sometimes: [Sync.onStartCommand, stopSelf.returned]
