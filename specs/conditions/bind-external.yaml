name: From API 24 each app that binds an external service gets an instance of its own
source: ActiveServices.retrieveServiceLocked
api: 24+
services: {}
apps:
  com.second: {}
  com.web: { services: { Renderer: { exported: true, isolated: true, external: true, process: ":box" } } }
steps:
  - bindService: { service: Renderer, connection: c1, flags: [BIND_AUTO_CREATE, BIND_EXTERNAL_SERVICE] }
  - expect: [onCreate, c1.onServiceConnected]
  - launch: com.second
  - bindService:
      { service: Renderer, connection: c2, from: com.second, flags: [BIND_AUTO_CREATE, BIND_EXTERNAL_SERVICE] }
  - expect: [onCreate, c2.onServiceConnected]
  - unbindService: c1
  - count: { onDestroy: 1 }
    never: [c2.onServiceDisconnected]
---
name: From API 24 an external service cannot be started, or bound without its flag
source: ActiveServices.retrieveServiceLocked
api: 23-25
services: {}
apps:
  com.web: { services: { Renderer: { exported: true, isolated: true, external: true, process: ":box" } } }
steps:
  - startService: Renderer
  - bindService: { service: Renderer, connection: c1 }
  - api: 23
    expect: [c1.onServiceConnected]
  - api: 24-25
    count: { 'threw exception=SecurityException message="BIND_EXTERNAL_SERVICE required"': 2 }
---
name: BIND_EXTERNAL_SERVICE needs a service that is external, exported and isolated
source: ActiveServices.retrieveServiceLocked
api: 24+
services:
  Ordinary: { exported: true, isolated: true }
  Private: { external: true, isolated: true }
  Shared: { external: true, exported: true }
steps:
  - bindService: { service: Ordinary, connection: c1, flags: [BIND_AUTO_CREATE, BIND_EXTERNAL_SERVICE] }
  - expect: [bindService.threw exception=SecurityException message="is not an externalService"]
  - bindService: { service: Private, connection: c1, flags: [BIND_AUTO_CREATE, BIND_EXTERNAL_SERVICE] }
  - expect: [bindService.threw exception=SecurityException message="is not exported"]
  - bindService: { service: Shared, connection: c1, flags: [BIND_AUTO_CREATE, BIND_EXTERNAL_SERVICE] }
  - expect: [bindService.threw exception=SecurityException message="is not an isolatedProcess"]
---
name: BIND_EXTERNAL_SERVICE is overlooked for an ordinary service that already has a record
source: ActiveServices.retrieveServiceLocked
api: 24+
services: [Sync]
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [BIND_AUTO_CREATE, BIND_EXTERNAL_SERVICE] }
  - expect: [c1.onServiceConnected]
