name: A cold start
services: { Sync: { process: ":remote" } }
steps:
  - startService: Sync
  - expect: [Sync.onCreate, Sync.onStartCommand]
