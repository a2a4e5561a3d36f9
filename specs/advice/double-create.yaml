name: A service that is only bound while its process starts is created once
api: 26-29
maxStartingBackground: 1
services:
  First: { process: ":remote" }
  Sync: { process: ":remote" }
steps:
  - hide
  - stall: ":remote"
  - startService: First
  - stopService: First
  - bindService: { service: Sync, connection: c1 }
  - resume: ":remote"
  - settle
  - startService: Sync
  - count: { Sync.onCreate: 1, Sync.onStartCommand: 1 }
