name: From API 27 a quick crash spares a service that a visible app has bound
source: AppErrors.handleAppCrashLocked
services:
  Helper: { process: ":helper", startResult: START_NOT_STICKY }
  Sync: { process: ":remote" }
steps:
  - startService: Helper
  - bindService: { service: Sync, connection: c1 }
  - settle
  - throw: ":helper"
  - expect: [crash]
  - throw: ":remote"
  - wait: 1s
  - api: 23-26
    never: [Sync.onCreate]
  - api: 27+
    expect: [Sync.onCreate, c1.onServiceConnected]
