name: An update from the store ends location tracking in silence
source: https://github.com/dietrichmax/colota/pull/486
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_LOCATION
  - android.permission.ACCESS_FINE_LOCATION
  - android.permission.ACCESS_BACKGROUND_LOCATION
services:
  Track: { foregroundServiceType: location, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Track
  - foreground: [Track]
  - hide
  - update
  - wait: 1h
  - never: [Track.onDestroy, crash]
    running: []
