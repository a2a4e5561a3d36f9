name: On a device, a restricted app's startForeground was ignored, and its service was stopped after a minute
about: The log says "not allowed due to bg restriction", and has the stop after 60,379 ms.
source: a log of Android 14 in a public repository
api: 34
restricted: true
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - hide
  - startForegroundService: Sync
  - wait: 59999ms
  - expect: [startForeground.returned]
    running: [Sync]
  - wait: 1ms
  - expect: [Sync.onDestroy]
