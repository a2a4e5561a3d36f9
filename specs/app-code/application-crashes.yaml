name: A crash in Application.onCreate comes before any service of the process
services: {}
apps:
  com.other:
    script: { onCreate: [{ throw: { times: 1 } }] }
    services: { Sync: { exported: true } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [crash message="Unable to create application"]
    never: [Sync.onCreate]
  - wait: 1s
  - expect: [Sync.onCreate, c1.onServiceConnected]
