name: BIND_IMPORTANT and BIND_ABOVE_CLIENT change no start and no stop
about: They act on the kill rank alone. The host is active while its client is, and goes idle a minute after it.
source: ActivityManagerService.computeOomAdjLocked; OomAdjuster.computeOomAdjLSP
api: 26+
services: {}
apps:
  com.other: { services: { Api: { exported: true }, Sync: {} } }
steps:
  - bindService: { service: Api, connection: c1, flags: [BIND_AUTO_CREATE, BIND_IMPORTANT, BIND_ABOVE_CLIENT] }
  - settle
  - startService: { service: Sync, from: com.other }
  - wait: 5m
  - hide
  - wait: 59999ms
  - running: [Api, Sync]
  - wait: 1ms
  - running: [Api]
