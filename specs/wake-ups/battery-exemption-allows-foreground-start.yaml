name: >-
  Of two like apps, only the one that is exempt from battery optimisation may start a foreground service from the
  background
source: >
  android.app.cts.ActivityManagerFgsBgStartTest#testFgsStartAllowList (case battery-exemption-allows-foreground-start)
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
apps:
  com.other:
    batteryExempt: true
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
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
