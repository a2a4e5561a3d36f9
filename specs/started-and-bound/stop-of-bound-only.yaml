name: A stop returns true for a service that is only bound
source: ActiveServices.stopServiceLocked
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - settle
  - stopService: Sync
  - expect: [stopService.returned value=true]
    never: [Sync.onDestroy]
