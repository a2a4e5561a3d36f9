name: A binding without BIND_AUTO_CREATE does not keep the service
source: field fault 10
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c2, flags: [] }
  - expect: [c2.onServiceConnected]
  - unbindService: c1
  - count: { Sync.onUnbind: 1, Sync.onDestroy: 1, c2.onServiceDisconnected: 1, c1.onServiceDisconnected: 0 }
