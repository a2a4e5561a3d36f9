name: A start that carries only a key is delivered
api: all
corrections: [oneWayLimit]
services: [Sync]
steps:
  - startService: { service: Sync, extra: row 17 }
  - expect: [Sync.onStartCommand extra="row 17"]
