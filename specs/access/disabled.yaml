name: A disabled service is as good as undeclared
services:
  Sync: { enabled: false }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - expect: [startService.returned value=null, bindService.returned value=false]
    never: [Sync.onCreate]
