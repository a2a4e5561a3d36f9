name: A binder is requested once, and later clients are handed the published one
source: ActiveServices.bindServiceLocked
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c2 }
  - count: { Sync.onBind: 1, onServiceConnected: 2 }
    calls: [bindServiceLocked, bringUpServiceLocked, requestServiceBindingLocked, publishServiceLocked]
  - bindService: { service: Sync, connection: c3 }
  - never: [Sync.onBind]
    calls: [bindServiceLocked, InnerConnection.connected, onServiceConnected]
