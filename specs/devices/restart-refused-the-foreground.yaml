name: On a device, a service that had left the foreground crashed twice when it was restarted in the background
source: a log of Android 16 in a public repository
api: [34, 36]
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onCreate: [startForeground] } }
steps:
  - startService: Sync
  - stopForeground: Sync
  - hide
  - wait: 30s
  - kill: com.example
  - wait: 10s
  - expect:
      - crash exception=ForegroundServiceStartNotAllowedException
      - Sync.restartScheduled delay=4000
      - crash exception=ForegroundServiceStartNotAllowedException
