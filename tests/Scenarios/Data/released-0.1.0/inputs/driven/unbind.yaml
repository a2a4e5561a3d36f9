name: The last client's unbind is announced
services: [Sync]
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [Sync.onBind]
  - unbindService: c1
  - expect: [Sync.onUnbind, Sync.onDestroy]
