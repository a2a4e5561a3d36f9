name: A start right after a stop gets a new instance
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - stopService: Sync
  - startService: Sync
  - expect: [Sync.onDestroy, Sync.onCreate, Sync.onStartCommand startId=1]
