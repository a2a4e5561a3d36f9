name: Start ids begin again once the service has been destroyed
source: ActiveServices.bringDownServiceLocked
services:
  Sync: {}
steps:
  - startService: Sync
  - startService: Sync
  - stopService: Sync
  - expect: [Sync.onStartCommand startId=2, Sync.onDestroy]
  - startService: Sync
  - expect: [Sync.onCreate, Sync.onStartCommand startId=1]
