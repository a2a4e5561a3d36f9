name: A crash counts as a repeat if the service has run for a minute or less, or from API 31 two minutes
source: AppErrors.handleAppCrashLocked; ProcessServiceRecord.incServiceCrashCountLocked
api: 27+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - throw: ":remote"
  - wait: 1s
  - api: 27-30
    wait: 60s
  - api: 31+
    wait: 120s
  - count: { Sync.onCreate: 2 }
  - throw: ":remote"
  - wait: 1m
  - expect: [Sync.restartScheduled delay=30m]
    never: [Sync.onCreate]
