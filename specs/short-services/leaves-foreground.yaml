name: A short service that leaves the foreground is no longer timed
api: 29+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - wait: 1m
  - stopForeground: Sync
  - wait: 4m
  - never: [Sync.onTimeout, anr, Sync.onDestroy]
