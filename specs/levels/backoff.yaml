name: From API 26 a second quick death makes the restart wait four times as long
source: ActiveServices.bringUpServiceLocked
api: all
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - count: { Sync.onCreate: 2 }
  - kill: ":remote"
  - api: 23-25
    expect: [Sync.restartScheduled delay=1s]
  - api: 26+
    expect: [Sync.restartScheduled delay=4s]
