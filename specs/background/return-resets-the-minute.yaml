name: An app that comes back gets a whole minute again
api: 26+
services:
  Sync: {}
steps:
  - startService: Sync
  - hide: com.example
  - wait: 50s
  - launch: com.example
  - settle
  - hide: com.example
  - wait: 59999ms
  - never: [Sync.onDestroy]
  - wait: 1ms
  - expect: [Sync.onDestroy]
