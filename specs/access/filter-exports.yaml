name: An intent filter exports a service unless the manifest says otherwise
services: {}
apps:
  com.other: { services: { Open: { actions: [RUN] }, Closed: {} } }
steps:
  - bindService: { service: Open, connection: c1 }
  - expect: [c1.onServiceConnected]
  - bindService: { service: Closed, connection: c2 }
  - expect: [bindService.threw exception=SecurityException]
