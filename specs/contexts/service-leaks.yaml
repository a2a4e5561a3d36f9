name: A service that is destroyed while bound to another leaks its connection
source: ActivityThread.handleStopService
services:
  Client: { script: { onCreate: [{ bindService: { service: Sync, connection: c1, context: service } }] } }
  Sync: {}
steps:
  - startService: Client
  - expect: [c1.onServiceConnected]
  - stopService: Client
  - expect: [Client.onDestroy, c1.connectionLeaked, Sync.onDestroy]
