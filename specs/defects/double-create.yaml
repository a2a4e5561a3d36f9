name: A service that is both pending and delayed can be created twice
about: >
  The attach brings First down, which frees the slot and so creates Sync. Then it comes to Sync on the pending list,
  and creates it again. Do not start a service again from the background while its first start is under way.
api: 26-29
reports: [double-create]
maxStartingBackground: 1
services:
  First: { process: ":remote" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - stall: ":remote"
  - startService: First
  - stopService: First
  - bindService: { service: Sync, connection: c1 }
  - startService: Sync
  - resume: ":remote"
  - count: { Sync.onCreate: 2 }
