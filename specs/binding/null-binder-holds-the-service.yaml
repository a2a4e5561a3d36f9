name: A null binding keeps the service until it is unbound
about: Up to API 27 the client is told nothing at all.
source: field fault 8
services:
  Sync: { nullBinder: true }
steps:
  - bindService: { service: Sync, connection: c1 }
  - api: 28+
    expect: [Sync.onBind, c1.onNullBinding]
    never: [c1.onServiceConnected, Sync.onDestroy]
  - api: 23-27
    expect: [Sync.onBind]
    never: [c1.onNullBinding, c1.onServiceConnected, Sync.onDestroy]
  - unbindService: c1
  - expect: [Sync.onUnbind, Sync.onDestroy]
