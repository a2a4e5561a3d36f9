name: A client that unbinds in onServiceConnected uses the service once
connections:
  c1: { onServiceConnected: [{ unbindService: c1 }] }
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected, unbindService.returned, Sync.onUnbind, Sync.onDestroy]
