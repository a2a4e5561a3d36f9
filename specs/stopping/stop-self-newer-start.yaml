name: stopSelf with its own id spares a start that is still on its way
about: This is what start ids are for.
source: https://github.com/robolectric/robolectric/issues/2881 (case stop-self-stale-id-keeps-running)
services:
  Sync:
    script:
      onStartCommand:
        - startService: { service: Sync, extra: two, times: 1 }
        - stopSelf: { ownStartId: true, times: 1 }
steps:
  - startService: { service: Sync, extra: one }
  - expect: [Sync.onStartCommand extra=one, stopSelf.returned value=false, Sync.onStartCommand extra=two]
    never: [Sync.onDestroy]
