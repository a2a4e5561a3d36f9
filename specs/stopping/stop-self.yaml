name: stopSelf without an id stops the service however many starts it has had
source: Javadoc Service#stopSelf
services:
  Sync: {}
steps:
  - startService: Sync
  - startService: Sync
  - settle
  - stopSelf: Sync
  - expect: [stopSelf.returned value=true, Sync.onDestroy]
