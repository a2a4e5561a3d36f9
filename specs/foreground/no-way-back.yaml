name: A hidden app that has left the foreground cannot return to it
source: https://github.com/timusus/Shuttle2/pull/98 (case cannot-return-to-foreground-while-hidden)
api: 31+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - expect: [startForeground.returned]
  - hide: com.example
  - wait: 2m
  - stopForeground: Sync
  - wait: 30s
  - startForeground: Sync
  - expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException]
