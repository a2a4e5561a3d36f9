name: From API 35 a bind from the top no longer lets a service enter the foreground later
source: ServiceRecord.getFgsAllowStart
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: shortService, script: { onTimeout: [stopSelf] } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - settle
  - hide
  - wait: 5s
  - startService: Sync
  - startForeground: Sync
  - api: 34
    foreground: [Sync]
  - api: 35+
    expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException]
