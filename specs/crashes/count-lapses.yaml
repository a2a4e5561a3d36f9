name: The crash count lapses once the service has run for longer
about: That is more than a minute at API 28, and more than two at API 34.
source: AppErrors.handleAppCrashLocked; ProcessServiceRecord.incServiceCrashCountLocked
api: 28+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - throw: ":remote"
  - wait: 1s
  - api: 28
    wait: 60001ms
  - api: 34
    wait: 120001ms
  - count: { Sync.onCreate: 2 }
  - throw: ":remote"
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1s, Sync.onCreate]
