name: A hidden app cannot prolong its short service
source: ActiveServices.setServiceForegroundInnerLocked
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - hide: com.example
  - wait: 1m
  - startForeground: Sync
  - wait: 2m
  - expect: [Sync.onTimeout]
  - stopSelf: Sync
