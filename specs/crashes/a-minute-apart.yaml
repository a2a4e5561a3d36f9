name: Two crashes that are a minute apart are not a quick crash
source: AppErrors.handleAppCrashLocked
services:
  Helper: { process: ":helper", startResult: START_NOT_STICKY }
  Sync: { process: ":remote" }
steps:
  - startService: Helper
  - startService: Sync
  - settle
  - throw: ":helper"
  - wait: 60s
  - expect: [crash]
  - throw: ":remote"
  - wait: 1s
  - expect: [Sync.onCreate]
