name: On devices, a stop within 170 ms of startForegroundService crashed the app at once
source: two logs of Android 12 or later in public repositories
api: [31, 34]
services: [Sync]
steps:
  - startForegroundService: Sync
  - stopService: Sync
  - expect: [crash exception=ForegroundServiceDidNotStartInTimeException]
