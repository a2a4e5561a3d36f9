name: A start after the unbind brings the service back
api: all
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - unbindService: c1
  - startService: Sync
  - wait: 30s
  - running: [Sync]
