name: After a double restart a callback can hang with no ANR
about: >
  The failed creation leaves the count of outstanding callbacks at -1, so the system stops timing the service one
  callback early. Keep callbacks short, and watch the main thread yourself.
api: all
reports: [missed-anr]
intended: [unmentioned-anr] # Without the double restart, the ANR comes.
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
---
name: After a double restart a swallowed exception in onBind leaves the client waiting for ever
about: >
  The callback is never answered, and the ANR that would restart the service does not come. Keep callbacks short, and
  watch the main thread yourself.
api: all
reports: [missed-anr]
handlesExceptions: true
services:
  Old: { process: ":remote" }
  Sync: { process: ":remote", script: { onBind: [{ throw: { times: 1 } }] } }
steps:
  - startService: Old
  - settle
  - stopService: Old
  - expect: [Old.onDestroy]
  - kill: ":remote"
  - bindService: { service: Sync, connection: c1 }
  - wait: 1h
  - expect: [Sync.onBind, exceptionHandled]
    sometimes: [anr]
