name: A binding with BIND_WAIVE_PRIORITY keeps the service, but not its app active
about: The host's own startService is refused, although the top app is bound to it. The service is still restarted.
source: ActivityManagerService.computeOomAdjLocked; OomAdjuster.computeOomAdjLSP
api: all
services: {}
apps:
  com.other: { services: { Api: { exported: true }, Sync: {} } }
steps:
  - bindService: { service: Api, connection: c1, flags: [BIND_AUTO_CREATE, BIND_WAIVE_PRIORITY] }
  - wait: 2m
  - startService: { service: Sync, from: com.other }
  - api: 23-25
    running: [Api, Sync]
  - api: 26+
    expect: [c1.onServiceConnected, startService.threw exception=IllegalStateException]
  - kill: com.other
  - wait: 1m
  - expect: [c1.onServiceDisconnected, c1.onServiceConnected]
