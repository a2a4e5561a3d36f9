name: A client that has come back is unbound again by the stop
source: "android.app.cts.ServiceTest#testLocalBindClass, #testLocalBindAction (case cts-unbind-rebind-stop)"
services:
  Sync: { rebind: true }
steps:
  - bindService: { service: Sync, connection: c1, flags: [] }
  - startService: Sync
  - expect: [c1.onServiceConnected]
  - unbindService: c1
  - expect: [Sync.onUnbind]
    never: [Sync.onDestroy]
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [Sync.onRebind]
    never: [Sync.onUnbind, Sync.onDestroy]
  - stopService: Sync
  - expect: [Sync.onUnbind, Sync.onDestroy]
