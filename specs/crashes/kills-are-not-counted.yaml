name: Being killed does not count as a crash
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 2m
  - kill: ":remote"
  - wait: 2m
  - throw: ":remote"
  - wait: 1s
  - count: { Sync.onCreate: 4 }
