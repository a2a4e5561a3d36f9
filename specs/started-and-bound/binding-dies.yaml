name: A binding is dead once its service has been brought down
about: >
  A later start does not connect it again. From API 26 the client is told with onBindingDied, and at API 28 to 30
  onNullBinding follows.
source: LoadedApk.ServiceDispatcher.doConnected
services:
  Sync: {}
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [c1.onServiceConnected]
  - stopService: Sync
  - api: 23-25
    expect: [c1.onServiceDisconnected]
    never: [c1.onBindingDied, c1.onNullBinding]
  - api: 28-30
    expect: [c1.onServiceDisconnected, c1.onBindingDied, c1.onNullBinding]
  - api: [26-27, 31+]
    expect: [c1.onServiceDisconnected, c1.onBindingDied]
    never: [c1.onNullBinding]
  - startService: Sync
  - expect: [Sync.onCreate]
    never: [Sync.onBind, c1.onServiceConnected]
