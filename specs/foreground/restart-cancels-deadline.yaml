name: From API 33 a restart gives the service its 30 seconds again
source: ActiveServices.performScheduleRestartLocked
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync }
steps:
  - startForegroundService: Sync
  - wait: 29500ms
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onCreate]
  - wait: 29999ms
  - never: [crash, Sync.onDestroy]
  - wait: 1ms
  - expect: [crash]
