name: A service that nobody needs can still stop itself
api: 23
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - stopService: Sync
  - resume: ":remote"
  - wait: 1m
  - stopSelf: Sync
  - expect: [Sync.onCreate, Sync.onDestroy]
