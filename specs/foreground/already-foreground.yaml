name: A service that is in the foreground owes nothing for a further foreground start
source: ActiveServices.sendServiceArgsLocked
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onCreate: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - startForegroundService: Sync
  - wait: 1m
  - expect: [Sync.onStartCommand startId=2]
    never: [anr, crash]
