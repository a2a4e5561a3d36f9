name: From API 24 a service that is stopped while its process starts is created and destroyed
source: ActiveServices.attachApplicationLocked
api: all
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - stopService: Sync
  - resume: ":remote"
  - api: 23
    running: [Sync]
  - api: 24+
    expect: [Sync.onCreate, Sync.onDestroy]
