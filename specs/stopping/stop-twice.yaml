name: A second stop finds nothing to stop
source: field fault 18
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - stopService: Sync
  - stopService: Sync
  - expect: [stopService.returned value=true, stopService.returned value=false]
    count: { Sync.onDestroy: 1 }
