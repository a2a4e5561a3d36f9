name: An app stays active while a visible app is bound to it
api: 26+
services: {}
apps:
  com.other: { services: { Api: { exported: true }, Sync: {} } }
steps:
  - bindService: { service: Api, connection: c1 }
  - wait: 2m
  - startService: { service: Sync, from: com.other }
  - expect: [Sync.onStartCommand]
  - unbindService: c1
  - wait: 59999ms
  - never: [Sync.onDestroy]
  - wait: 1ms
  - expect: [Sync.onDestroy]
