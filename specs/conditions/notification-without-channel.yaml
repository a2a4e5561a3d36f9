name: From API 27 a notification without a channel crashes the app after startForeground has returned
about: >
  No catch can help. Up to API 29 the service stays started, so a sticky one comes back. From 30 it is stopped first.
source: ServiceRecord.postNotification; ActiveServices.killMisbehavingService
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse }
steps:
  - startService: Sync
  - settle
  - startForeground: { service: Sync, notification: noChannel }
  - api: 26
    foreground: [Sync]
  - api: 27-29
    expect: [startForeground.returned, crash exception=RemoteServiceException message="Bad notification"]
    restarting: [Sync]
  - api: 30-31
    expect: [startForeground.returned, Sync.onDestroy, crash exception=RemoteServiceException]
    restarting: []
  - api: 32+
    expect: [Sync.onDestroy, crash exception=CannotPostForegroundServiceNotificationException]
    restarting: []
---
name: An app that targets 26 gets by without a channel
source: ServiceRecord.postNotification
api: 27+
targetSdk: 26
services: [Sync]
steps:
  - startService: Sync
  - startForeground: { service: Sync, notification: noChannel }
  - wait: 1m
  - foreground: [Sync]
---
name: From API 30 a process that is too busy to crash for its notification is killed after 5 s
source: AppErrors.scheduleAppCrashLocked (force)
api: 29+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync:
    foregroundServiceType: specialUse
    script:
      onStartCommand: [{ startForeground: { notification: noChannel, times: 1 } }, { block: { ms: 8s, times: 1 } }]
steps:
  - startService: Sync
  - wait: 4999ms
  - never: [processDied]
  - wait: 1ms
  - api: 30+
    expect: [processDied reason=system]
  - wait: 3s
  - api: 29
    expect: [crash exception=RemoteServiceException]
