name: A second start carries out the stranded one too
api: 35+
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - run: ":remote"
  - kill: ":remote"
  - resume: ":remote"
  - wait: 30s
  - startService: Sync
  - count: { Sync.onCreate: 1, Sync.onStartCommand: 2 }
