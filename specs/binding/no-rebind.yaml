name: A service whose onUnbind returned false hears nothing of later clients
about: The system keeps the binder and hands it out. Neither onBind nor onUnbind runs again for that intent.
source: ActiveServices.removeConnectionLocked
services:
  Sync: {}
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - settle
  - unbindService: c1
  - expect: [Sync.onUnbind]
  - bindService: { service: Sync, connection: c2 }
  - expect: [c2.onServiceConnected]
    never: [Sync.onBind, Sync.onRebind]
  - unbindService: c2
  - never: [Sync.onUnbind]
