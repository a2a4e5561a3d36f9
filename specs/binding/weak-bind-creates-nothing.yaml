name: A binding without BIND_AUTO_CREATE creates nothing
source: field fault 5
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1, flags: [] }
  - wait: 5s
  - expect: [bindService.returned value=true]
    never: [processStarted, Sync.onCreate, c1.onServiceConnected]
