name: An exception in onServiceConnected crashes the client, not the service
connections:
  c1: { onServiceConnected: [throw] }
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [com.example.crash, Sync.onDestroy]
    never: [":remote.crash"]
