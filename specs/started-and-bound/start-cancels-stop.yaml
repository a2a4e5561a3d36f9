name: A new start cancels a stop that a binding had held off
source: field fault 2
services:
  Sync: {}
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - stopService: Sync
  - startService: Sync
  - expect: [Sync.onStartCommand startId=2]
  - unbindService: c1
  - expect: [Sync.onUnbind]
    never: [Sync.onDestroy]
