name: A start creates the service
services: [Sync]
steps:
  - startService: Sync
  - expect: [Sync.onCreate, Sync.onStartCommand]
