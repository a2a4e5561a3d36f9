name: Setting the restriction demotes a foreground service without a callback, except at API 33
about: >
  API 33 asks whether the process is restricted before it notes that it is. Lifting the restriction promotes nothing.
source: ActiveServices.ForcedStandbyListener; ActiveServices.BackgroundRestrictedListener
api: 27+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - hide
  - wait: 1m
  - restrict
  - unrestrict
  - api: [27, 33]
    foreground: [Sync]
  - api: [28-32, 34+]
    foreground: []
    running: [Sync]
---
name: From API 33 setting the restriction spares the app that is on top
source: ActiveServices.isForegroundServiceAllowedInBackgroundRestricted
api: 32+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - restrict
  - api: 32
    foreground: []
  - api: 33+
    foreground: [Sync]
