name: The client of a force-stopped app is not reconnected until it binds again
services: {}
apps:
  com.other: { services: { Sync: { exported: true } } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - forceStop: com.other
  - wait: 1m
  - api: 23-27
    expect: [c1.onServiceDisconnected]
    never: [c1.onServiceConnected]
  - api: 28+
    expect: [c1.onServiceDisconnected, c1.onBindingDied]
    never: [c1.onServiceConnected]
  - unbindService: c1
  - bindService: { service: Sync, connection: c1 }
  - expect: [Sync.onCreate, c1.onServiceConnected]
