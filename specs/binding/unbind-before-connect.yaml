name: An unbind right after the bind still takes the service through its whole life
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - unbindService: c1
  - expect: [Sync.onCreate, Sync.onBind, Sync.onUnbind, Sync.onDestroy]
    never: [c1.onServiceDisconnected]
