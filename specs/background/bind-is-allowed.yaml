name: An idle app may still bind, and its bound services stay
api: 26+
services:
  Sync: {}
  Upload: {}
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - hide: com.example
  - wait: 2m
  - bindService: { service: Upload, connection: c2 }
  - expect: [c2.onServiceConnected]
    never: [onDestroy]
  - unbindService: c1
  - expect: [Sync.onDestroy]
