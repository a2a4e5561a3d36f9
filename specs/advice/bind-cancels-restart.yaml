name: A binding that is left alone reconnects by itself
api: all
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - wait: 1s
  - expect: [c1.onServiceDisconnected, Sync.onCreate, c1.onServiceConnected]
