name: A second start after the unbind makes up for the lost one
api: 24-34
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - unbindService: c1
  - startService: Sync
  - resume: ":remote"
  - count: { Sync.onCreate: 1, Sync.onStartCommand: 2 }
