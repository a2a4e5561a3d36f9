name: The time for startForeground runs from the start, also in a service that is running already
source: ActiveServices.sendServiceArgsLocked
api: 28+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync }
steps:
  - startService: Sync
  - wait: 1m
  - startForegroundService: Sync
  - api: 28-32
    wait: 9999ms
  - api: 33+
    wait: 29999ms
  - never: [processDied]
  - wait: 1ms
  - api: 28-32
    expect: [anr, processDied]
  - api: 33+
    expect: [crash, processDied]
