name: From API 27 an app may start services while its foreground start waits for a process
source: ActiveServices.bringUpServiceLocked
api: 26-30
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
  Helper: {}
steps:
  - hide
  - wait: 1m
  - stall: ":remote"
  - startForegroundService: Sync
  - startService: Helper
  - api: 26
    expect: [startService.threw exception=IllegalStateException]
  - api: 27-30
    expect: [Helper.onStartCommand]
  - resume: ":remote"
