name: A visible app can begin the three minutes again with startForeground
source: >
  android.app.cts.shortfgstest.ActivityManagerShortFgsTest#testTimeoutExtension (case
  cts-short-extended-while-allowed)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - wait: 1m
  - startForeground: Sync
  - wait: 179999ms
  - never: [Sync.onTimeout, anr]
  - wait: 1ms
  - expect: [Sync.onTimeout]
  - stopSelf: Sync
