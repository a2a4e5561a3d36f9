name: An activity that finishes while bound leaks its connection, which is then unbound
source: LoadedApk.removeContextRegistrations
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1, context: activity }
  - expect: [c1.onServiceConnected]
  - finishActivity
  - count: { c1.connectionLeaked: 1, Sync.onUnbind: 1, Sync.onDestroy: 1 }
    never: [c1.onServiceDisconnected, crash]
