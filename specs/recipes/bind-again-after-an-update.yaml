name: A client that unbinds and binds again once the update is over is connected
about: The last two steps are what it does when it hears PACKAGE_REPLACED for the host.
api: all
services: {}
apps:
  com.other: { services: { Api: { exported: true } } }
steps:
  - bindService: { service: Api, connection: c1 }
  - beginUpdate: com.other
  - wait: 5s
  - endUpdate: com.other
  - settle
  - unbindService: c1
  - bindService: { service: Api, connection: c1 }
  - never: [threw]
    running: [Api]
---
name: A client that binds again once, in onBindingDied, is too early and stays disconnected
api: 26+
services: {}
connections:
  c1: { onBindingDied: [{ unbindService: c1 }, { bindService: { service: Api, connection: c1, times: 1 } }] }
apps:
  com.other: { services: { Api: { exported: true } } }
steps:
  - bindService: { service: Api, connection: c1 }
  - expect: [c1.onServiceConnected]
  - beginUpdate: com.other
  - wait: 5s
  - endUpdate: com.other
  - wait: 1h
  - expect: [c1.onBindingDied, bindService.returned]
    never: [c1.onServiceConnected]
