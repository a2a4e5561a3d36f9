name: From API 33 a lone restart waits 10, 20 or 30 s when memory is short
source: ActiveServices.getExtraRestartTimeInBetweenLocked; ActiveServices.scheduleServiceRestartLocked
api: 32+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - memory: moderate
  - kill: ":remote"
  - api: 32
    expect: [Sync.restartScheduled delay=1s]
  - api: 33+
    expect: [Sync.restartScheduled delay=10s]
  - wait: 5m
  - memory: low
  - kill: ":remote"
  - api: 33+
    expect: [Sync.onCreate, Sync.restartScheduled delay=20s]
  - wait: 5m
  - memory: critical
  - kill: ":remote"
  - api: 33+
    expect: [Sync.onCreate, Sync.restartScheduled delay=30s]
---
name: A quick second death multiplies the delay that memory pressure gave
source: ActiveServices.scheduleServiceRestartLocked
api: 33+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - memory: low
  - kill: ":remote"
  - wait: 20s
  - kill: ":remote"
  - expect: [Sync.restartScheduled delay=20s, Sync.onCreate, Sync.restartScheduled delay=80s]
