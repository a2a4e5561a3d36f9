name: Callbacks come after the call has returned, even in the caller's own process
about: >
  The system only posts a message to the main thread. Code after startService or bindService cannot count on an
  instance.
source: field fault 13
services:
  Sync: {}
steps:
  - startService: Sync
  - expect: [startService.returned, Sync.onCreate]
  - stopService: Sync
  - expect: [stopService.returned, Sync.onDestroy]
  - bindService: { service: Sync, connection: c1 }
  - expect: [bindService.returned, Sync.onCreate, c1.onServiceConnected]
  - unbindService: c1
  - expect: [unbindService.returned, Sync.onUnbind]
