name: A stop under a binding without BIND_AUTO_CREATE gives onUnbind and then onDestroy
source: field fault 11
services:
  Sync: {}
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [c1.onServiceConnected]
  - stopService: Sync
  - expect: [Sync.onUnbind, Sync.onDestroy]
