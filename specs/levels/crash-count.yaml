name: A crash after 90 seconds counts as the first only at API 27 to 30
source: AppErrors.handleAppCrashLocked; ProcessServiceRecord.incServiceCrashCountLocked
api: all
targetSdk: 25
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - throw: ":remote"
  - wait: 91s
  - count: { Sync.onCreate: 2, crash: 1 }
  - throw: ":remote"
  - api: 23-26
    listed: []
  - api: 27-30
    expect: [crash, Sync.restartScheduled delay=1s]
  - api: 31+
    expect: [crash, Sync.restartScheduled delay=30m]
