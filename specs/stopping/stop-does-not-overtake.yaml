name: In a running process a stop does not overtake the start before it
source: field fault 9
services:
  Sync: {}
steps:
  - startService: Sync
  - stopService: Sync
  - expect: [Sync.onCreate, Sync.onStartCommand, Sync.onDestroy]
