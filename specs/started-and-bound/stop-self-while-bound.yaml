name: stopSelf takes effect when the last binding goes
services:
  Sync: {}
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - settle
  - stopSelf: Sync
  - expect: [stopSelf.returned value=true]
    never: [Sync.onDestroy]
  - unbindService: c1
  - expect: [Sync.onUnbind, Sync.onDestroy]
