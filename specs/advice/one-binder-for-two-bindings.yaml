name: Clients that bind with the same intent share one onBind
api: 30-33
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c2 }
  - count: { Sync.onBind: 1, onServiceConnected: 2 }
