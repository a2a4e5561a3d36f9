name: Start, bind, unbind
services: { Sync: { process: ":remote" } }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - unbindService: c1
  - sometimes: [Sync.onStartCommand]
