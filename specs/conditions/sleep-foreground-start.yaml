name: From API 31 the top app may start a foreground service for only 5 s after the screen goes off
source: ActiveServices.shouldAllowFgsStartForegroundLocked; ProcessStateRecord.updateLastInvisibleTime
api: 30+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - screenOff
  - wait: 5s
  - startForegroundService: Sync
  - api: 30
    foreground: [Sync]
  - api: 31+
    expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - screenOn
  - settle
  - screenOff
  - wait: 4999ms
  - startForegroundService: Sync
  - wait: 1h
  - foreground: [Sync]
---
name: Behind a dark screen the top app is not in use
source: ActiveServices.shouldAllowFgsWhileInUsePermissionLocked
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CAMERA
  - android.permission.CAMERA
services:
  Film: { foregroundServiceType: camera, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
steps:
  - screenOff
  - wait: 1s
  - startForegroundService: Film
  - expect: [startForegroundService.returned, startForeground.threw exception=SecurityException]
