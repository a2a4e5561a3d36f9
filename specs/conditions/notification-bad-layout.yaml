name: A notification whose layout cannot be shown crashes the app, except at API 28 and 29
source: NotificationManagerService.onNotificationError
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse }
steps:
  - startService: Sync
  - settle
  - startForeground: { service: Sync, notification: badLayout }
  - wait: 1s
  - api: 23-27
    expect: [startForeground.returned, crash exception=RemoteServiceException message="Bad notification posted"]
  - api: 28-29
    never: [crash]
    foreground: [Sync]
  - api: 30-31
    expect: [startForeground.returned, crash exception=RemoteServiceException message="Bad notification(tag="]
  - api: 32+
    expect: [startForeground.returned, crash exception=BadForegroundServiceNotificationException]
