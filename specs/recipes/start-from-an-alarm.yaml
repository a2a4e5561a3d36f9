name: From an exact alarm, a foreground start is safe
api: 26+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Ring: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [startForeground] } }
receivers:
  Alarm: { script: { onReceive: [{ startForegroundService: Ring }] } }
steps:
  - broadcast: { receiver: Alarm, cause: exactAlarm }
  - wait: 1h
  - never: [crash, anr]
    foreground: [Ring]
---
name: From an inexact alarm, the same receiver crashes from API 31
api: 31+
launch: false
services: [Ring]
receivers:
  Alarm: { script: { onReceive: [{ startForegroundService: Ring }] } }
steps:
  - broadcast: { receiver: Alarm, cause: idleAlarm }
  - expect: [crash exception=ForegroundServiceStartNotAllowedException]
