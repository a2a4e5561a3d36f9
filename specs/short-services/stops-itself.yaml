name: onTimeout carries the start id that stopSelf needs
source: Javadoc Service#onTimeout
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground], onTimeout: [{ stopSelf: { ownStartId: true } }] } }
steps:
  - startForegroundService: Sync
  - wait: 4m
  - expect: [Sync.onTimeout startId=1, stopSelf.returned value=true, Sync.onDestroy]
    never: [anr]
