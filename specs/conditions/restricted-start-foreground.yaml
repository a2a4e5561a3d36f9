name: A restricted app's startForeground is ignored in the background, and its service stops as idle
about: The call returns, and counts as made, so nothing crashes.
source: ActiveServices.setServiceForegroundInnerLocked
api: 27+
restricted: true
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - hide
  - startForegroundService: Sync
  - wait: 1m
  - api: 27
    foreground: [Sync]
  - api: 28+
    expect: [startForeground.returned, Sync.onDestroy]
    never: [crash, anr]
---
name: On top, a restricted app has its foreground service from API 29, and from 30 loses it on leaving
source: ActiveServices.setServiceForegroundInnerLocked (appIsTopLocked); ActiveServices.updateForegroundApps
api: 28+
restricted: true
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - api: 28
    foreground: []
  - api: 29+
    foreground: [Sync]
  - hide
  - api: 29
    foreground: [Sync]
  - api: 30+
    foreground: []
    running: [Sync]
