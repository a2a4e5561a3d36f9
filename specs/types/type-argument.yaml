name: From API 29 a type argument must be in the manifest, and a wrong one leaves the deadline running
source: ActiveServices.setServiceForegroundInnerLocked
api: 28+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Work: { foregroundServiceType: dataSync, startResult: START_NOT_STICKY }
steps:
  - startForegroundService: Work
  - startForeground: { service: Work, type: [location] }
  - wait: 1m
  - api: 28
    foreground: [Work]
  - api: 29-32
    expect: [startForeground.threw exception=IllegalArgumentException message="not a subset", anr]
  - api: 33+
    expect: [startForeground.threw exception=IllegalArgumentException message="not a subset", crash]
---
name: Without an argument every type of the manifest is checked, and with one only those that it names
source: ActiveServices.setServiceForegroundInnerLocked
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Work: { foregroundServiceType: [dataSync, camera] }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message="type camera"]
  - startForeground: { service: Work, type: [dataSync] }
  - foreground: [Work]
---
name: A call that lacks a type's permission still ends the duty to call startForeground
about: The service stays started in the background, with no notification and no crash.
source: ActiveServices.setServiceForegroundInnerLocked
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: dataSync, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
steps:
  - startForegroundService: Work
  - wait: 1m
  - expect: [startForeground.threw exception=SecurityException]
    never: [crash, anr]
    started: [Work]
    foreground: []
