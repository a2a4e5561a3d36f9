name: A null notification throws in the caller, and a missing icon is replaced
source: ActiveServices.setServiceForegroundInnerLocked; ServiceRecord.postNotification
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse }
steps:
  - startService: Sync
  - startForeground: { service: Sync, notification: null }
  - expect: [startForeground.threw exception=IllegalArgumentException message="null notification"]
  - startForeground: { service: Sync, notification: noIcon }
  - wait: 1m
  - never: [crash]
    foreground: [Sync]
---
name: A notification id of 0 does not keep the promise of startForegroundService
about: The system takes it for stopForeground.
source: ActiveServices.setServiceForegroundInnerLocked
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, startResult: START_NOT_STICKY }
steps:
  - startForegroundService: Sync
  - startForeground: { service: Sync, id: 0 }
  - expect: [startForeground.returned]
    foreground: []
  - wait: 1m
  - api: 26-32
    expect: [anr]
  - api: 33+
    expect: [crash exception=ForegroundServiceDidNotStartInTimeException]
