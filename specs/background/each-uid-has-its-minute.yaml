name: Each app goes idle a minute after it was hidden, not with the one before
source: ActivityManagerService.idleUids
api: 26+
services:
  Sync: {}
apps:
  com.other:
    services:
      Other: {}
steps:
  - launch: com.other
  - settle
  - startService: Sync
  - startService: { service: Other, from: com.other }
  - hide: com.example
  - wait: 1s
  - hide: com.other
  - wait: 59999ms
  - expect: [Sync.onDestroy]
    never: [Other.onDestroy]
  - wait: 1ms
  - expect: [Other.onDestroy]
