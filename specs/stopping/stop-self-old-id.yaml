name: stopSelf with an old start id is ignored
source: Javadoc Service#stopSelfResult; field fault 14
services:
  Sync: {}
steps:
  - startService: Sync
  - startService: Sync
  - settle
  - stopSelf: { service: Sync, startId: 1 }
  - expect: [stopSelf.returned value=false]
    never: [Sync.onDestroy]
  - stopSelf: { service: Sync, startId: 2 }
  - expect: [stopSelf.returned value=true, Sync.onDestroy]
