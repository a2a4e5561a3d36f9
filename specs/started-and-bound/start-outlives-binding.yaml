name: A started service outlives its last binding
source: field fault 1
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - startService: Sync
  - expect: [c1.onServiceConnected]
  - unbindService: c1
  - expect: [Sync.onUnbind]
    never: [Sync.onDestroy]
  - stopService: Sync
  - expect: [Sync.onDestroy]
