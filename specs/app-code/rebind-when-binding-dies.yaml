name: A client that binds again from onBindingDied survives a force-stop of the service's app
source: Javadoc ServiceConnection#onBindingDied
api: 26+
connections:
  c1:
    onBindingDied: [{ unbindService: c1 }, { bindService: { service: Sync, connection: c1 } }]
services: {}
apps:
  com.other: { services: { Sync: { exported: true } } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - forceStop: com.other
  - expect: [c1.onBindingDied, Sync.onCreate, c1.onServiceConnected]
