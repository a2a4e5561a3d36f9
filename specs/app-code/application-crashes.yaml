name: A crash in Application.onCreate comes before any service of the process
about: From API 35 the service has not been sent to that process yet, and is stranded. See death-before-application.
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
  - api: 35+
    never: [Sync.onCreate]
    pending: [Sync]
  - api: 23-34
    expect: [Sync.onCreate, c1.onServiceConnected]
