name: START_FOREGROUND_SERVICES_FROM_BACKGROUND lifts the restriction
api: 29+
targetSdk: 33
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.START_FOREGROUND_SERVICES_FROM_BACKGROUND]
services:
  Sync: { script: { onStartCommand: [startForeground] } }
steps:
  - hide: com.example
  - wait: 5m
  - startForegroundService: Sync
  - expect: [startForeground.returned]
    never: [threw]
