name: A visible app keeps the other apps of its uid active
api: 26+
services: {}
apps:
  com.sibling: { uid: 10001, services: [Sync] }
steps:
  - startService: Sync
  - wait: 5m
  - expect: [Sync.onStartCommand]
    never: [Sync.onDestroy]
