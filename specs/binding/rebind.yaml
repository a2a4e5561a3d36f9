name: A service whose onUnbind returned true gets onRebind
source: Javadoc Service#onRebind; field fault 6
services:
  Sync: { rebind: true }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - settle
  - unbindService: c1
  - expect: [Sync.onUnbind]
  - bindService: { service: Sync, connection: c2 }
  - count: { Sync.onRebind: 1, c2.onServiceConnected: 1, Sync.onBind: 0 }
  - unbindService: c2
  - expect: [Sync.onUnbind]
    never: [Sync.onDestroy]
