name: Up to Android 14 the overlay permission alone lets a background app start a foreground service
source: >
  android.app.cts.ActivityManagerFgsBgStartTest#testFgsStartSystemAlertWindow (case
  overlay-permission-allows-foreground-start)
api: 31-34
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
apps:
  com.other:
    permissions:
      - android.permission.FOREGROUND_SERVICE
      - android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK
      - android.permission.SYSTEM_ALERT_WINDOW
    services:
      OtherWork:
        foregroundServiceType: mediaPlayback
        script: { onStartCommand: [{ startForeground: { catch: true } }] }
    receivers:
      OtherWake: { script: { onReceive: [{ startForegroundService: { service: OtherWork, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [Wake.onReceive, startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
    never: [onCreate]
  - broadcast: { receiver: OtherWake, cause: plain }
  - expect: [OtherWake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
