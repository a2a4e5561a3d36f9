name: A service that is not sticky does not come back every second
api: 23-25
services:
  Sync: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 1m
  - never: [Sync.onCreate]
