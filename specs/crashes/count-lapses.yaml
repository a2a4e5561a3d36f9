name: The crash count lapses once the service has run for longer
about: That is more than a minute at API 27 to 30, and more than two from API 31.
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
    wait: 60001ms
  - api: 31+
    wait: 120001ms
  - count: { Sync.onCreate: 2 }
  - throw: ":remote"
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1s, Sync.onCreate]
