name: A startForeground just before the deadline is enough
api: 28+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync }
steps:
  - startForegroundService: Sync
  - api: 28-33
    wait: 9999ms
  - api: 34+
    wait: 29999ms
  - startForeground: Sync
  - wait: 1m
  - never: [anr, crash, Sync.onDestroy]
