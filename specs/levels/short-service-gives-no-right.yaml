name: From API 34 a short service does not let its app start another
source: ProcessServiceRecord.hasNonShortForegroundServices
api: 33-34
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Brief: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground], onTimeout: [stopSelf] } }
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Brief
  - settle
  - hide
  - wait: 10s
  - startForegroundService: Sync
  - api: 33
    foreground: [Brief, Sync]
  - api: 34
    expect: [threw exception=ForegroundServiceStartNotAllowedException]
