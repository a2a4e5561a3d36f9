name: From API 27 a quick crash spares a foreground service
source: AppErrors.handleAppCrashLocked
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Helper: { process: ":helper", startResult: START_NOT_STICKY }
  Sync: { process: ":remote", foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startService: Helper
  - startService: Sync
  - settle
  - throw: ":helper"
  - expect: [crash]
  - throw: ":remote"
  - wait: 1s
  - api: 23-26
    never: [Sync.onCreate]
  - api: 27+
    expect: [Sync.onCreate]
