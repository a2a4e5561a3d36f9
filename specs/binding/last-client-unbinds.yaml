name: onUnbind waits for the last client
about: Android counts clients by process, so this holds within one process and across two.
source: field fault 16
services:
  Sync: {}
  Helper: { process: ":helper" }
steps:
  - startService: Helper
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c2 }
  - settle
  - bindService: { service: Sync, connection: c3, from: ":helper" }
  - expect: [c3.onServiceConnected]
  - unbindService: c1
  - unbindService: c2
  - never: [Sync.onUnbind, Sync.onDestroy]
  - unbindService: { connection: c3, from: ":helper" }
  - expect: [Sync.onUnbind, Sync.onDestroy]
