name: Stopping a service that still owes startForeground crashes its app
source: >
  https://github.com/DavidBriglio/cordova-plugin-foreground-service/issues/9 (case
  stop-service-before-start-foreground)
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync }
steps:
  - startForegroundService: Sync
  - stopService: Sync
  - api: 26-30
    expect: [Sync.onDestroy, crash exception=RemoteServiceException]
  - api: 31+
    expect: [Sync.onDestroy, crash exception=ForegroundServiceDidNotStartInTimeException]
