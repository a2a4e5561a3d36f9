name: A client that binds while onUnbind is on its way gets its onRebind afterwards
source: ActiveServices.unbindFinishedLocked
services:
  Sync: { process: ":remote", rebind: true, script: { onUnbind: [{ bindService: { service: Sync, connection: c2 }, times: 1 }] } }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - unbindService: c1
  - expect: [Sync.onUnbind, Sync.onRebind]
    count: { c2.onServiceConnected: 1 }
