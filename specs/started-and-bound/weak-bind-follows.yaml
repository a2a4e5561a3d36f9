name: A binding without BIND_AUTO_CREATE connects at the start and disconnects at the stop
source: >
  android.app.cts.ServiceTest#testLocalBindClass, #testLocalBindAction (case cts-passive-bind-follows-start-and-stop)
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1, flags: [] }
  - startService: Sync
  - expect: [c1.onServiceConnected]
    never: [onServiceDisconnected]
  - bindService: { service: Sync, connection: c2, flags: [] }
  - expect: [c2.onServiceConnected]
    never: [c1.onServiceConnected]
  - unbindService: c2
  - stopService: Sync
  - expect: [c1.onServiceDisconnected]
    never: [c2.onServiceDisconnected, onServiceConnected]
