name: A stop returns true but leaves a bound service running
source: >
  field faults 12 and 15; Javadoc (API 34) Service (lifecycle), Context#BIND_AUTO_CREATE, Context#stopService (case
  doc-started-or-bound-keeps-alive)
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [Sync.onCreate, Sync.onBind, c1.onServiceConnected]
    never: [Sync.onStartCommand]
  - startService: Sync
  - expect: [Sync.onStartCommand]
    never: [Sync.onCreate]
  - stopService: Sync
  - expect: [stopService.returned value=true]
    never: [Sync.onUnbind, Sync.onDestroy, c1.onServiceDisconnected]
  - unbindService: c1
  - expect: [Sync.onUnbind, Sync.onDestroy]
