name: A short service that is stopped in time never times out
source: >
  android.app.cts.shortfgstest.ActivityManagerShortFgsTest#testStartStop_stopService, #testStartStop_stopSelf (case
  cts-short-stopped-in-time)
api: 29+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - stopService: Sync
  - wait: 4m
  - startForegroundService: Sync
  - settle
  - stopSelf: Sync
  - wait: 4m
  - count: { Sync.onDestroy: 2 }
    never: [Sync.onTimeout, anr]
