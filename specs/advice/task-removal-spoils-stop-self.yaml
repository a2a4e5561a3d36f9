name: stopSelf without an id works after onTaskRemoved
api: 23-27
services: [Sync]
steps:
  - startService: Sync
  - settle
  - removeTask
  - settle
  - stopSelf: Sync
  - expect: [Sync.onTaskRemoved, stopSelf.returned value=true, Sync.onDestroy]
