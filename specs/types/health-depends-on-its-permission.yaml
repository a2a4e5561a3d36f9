name: From the background a health service fails on body sensors and works on activity recognition
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start#wiu-restrictions (case
  health-depends-on-its-permission)
api: 34-35
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_HEALTH
  - android.permission.BODY_SENSORS
services:
  Work: { foregroundServiceType: health, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
apps:
  com.other:
    permissions:
      - android.permission.FOREGROUND_SERVICE
      - android.permission.FOREGROUND_SERVICE_HEALTH
      - android.permission.ACTIVITY_RECOGNITION
    services:
      OtherWork: { foregroundServiceType: health, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
    receivers:
      OtherWake: { script: { onReceive: [{ startForegroundService: { service: OtherWork, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - expect: [Wake.onReceive, startForegroundService.returned, startForeground.threw exception=SecurityException]
    never: [startForeground.returned]
  - broadcast: { receiver: OtherWake, cause: exactAlarm }
  - expect: [OtherWake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
