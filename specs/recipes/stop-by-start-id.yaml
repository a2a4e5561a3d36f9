name: A service that stops itself by start id handles a start that races with its stop
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Work:
    process: ":work"
    foregroundServiceType: dataSync
    script: { onStartCommand: [startForeground, stopForeground, { block: 1s }, { stopSelf: { ownStartId: true } }] }
steps:
  - { startService: Work, api: 23-25 }
  - { startForegroundService: Work, api: 26+ }
  - wait: 500ms
  - { startService: { service: Work, extra: late }, api: 23-25 }
  - { startForegroundService: { service: Work, extra: late }, api: 26+ }
  - wait: 1m
  - expect: [Work.onStartCommand extra=late, Work.onDestroy]
    never: [crash, anr]
---
name: A bare stopSelf can cut off a foreground start that is on its way, and crash
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Work:
    process: ":work"
    foregroundServiceType: dataSync
    script: { onStartCommand: [startForeground, stopForeground, { block: 1s }, stopSelf] }
steps:
  - startForegroundService: Work
  - wait: 500ms
  - startForegroundService: Work
  - wait: 5s
  - expect: [crash exception=RemoteServiceException]
