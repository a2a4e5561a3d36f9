name: From API 33 a service that does not call startForeground within 30 seconds is stopped, and its app crashes
source: https://github.com/CommunityToolkit/Maui/issues/2482 (case start-foreground-not-called-in-time)
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync }
steps:
  - startForegroundService: Sync
  - wait: 29999ms
  - expect: [Sync.onStartCommand]
    never: [crash, Sync.onDestroy]
  - wait: 1ms
  - expect: [Sync.onDestroy, crash exception=ForegroundServiceDidNotStartInTimeException]
    never: [anr]
