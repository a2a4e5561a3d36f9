name: A foreground start from MY_PACKAGE_REPLACED brings a service back after an update
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Watch: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers:
  Updated:
    actions: [android.intent.action.MY_PACKAGE_REPLACED]
    script: { onReceive: [{ startForegroundService: Watch }] }
steps:
  - startForegroundService: Watch
  - settle
  - update
  - wait: 1h
  - never: [crash, anr]
    foreground: [Watch]
---
name: START_STICKY does not bring a service back after an update
api: all
services: [Watch]
steps:
  - startService: Watch
  - settle
  - update
  - wait: 1h
  - running: []
