name: An update of the host disconnects its clients for good, and from API 26 tells them so
source: ActiveServices.bringDownServiceLocked; LoadedApk.ServiceDispatcher.doConnected
api: all
services: {}
apps:
  com.other: { services: { Api: { exported: true } } }
steps:
  - bindService: { service: Api, connection: c1 }
  - expect: [c1.onServiceConnected]
  - update: com.other
  - wait: 1h
  - api: 23-25
    expect: [c1.onServiceDisconnected]
    never: [c1.onBindingDied, c1.onServiceConnected]
  - api: 26+
    expect: [c1.onServiceDisconnected, c1.onBindingDied]
    never: [c1.onServiceConnected]
  - unbindService: c1
  - bindService: { service: Api, connection: c1 }
  - expect: [c1.onServiceConnected]
