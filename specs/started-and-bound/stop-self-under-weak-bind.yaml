name: stopSelf under a binding without BIND_AUTO_CREATE ends the service
source: "android.app.cts.ServiceTest#testStopSelf, #testStopSelfResult (case cts-stop-self-under-passive-bind)"
services:
  Sync: { rebind: true }
steps:
  - bindService: { service: Sync, connection: c1, flags: [] }
  - startService: Sync
  - expect: [c1.onServiceConnected]
  - stopSelf: { service: Sync, startId: 1 }
  - expect: [stopSelf.returned value=true, Sync.onUnbind, Sync.onDestroy]
