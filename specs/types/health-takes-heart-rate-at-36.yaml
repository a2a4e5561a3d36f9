name: >-
  At 36 the heart rate permission serves a health service, and from the background only with background access to health
  data
source: >
  https://developer.android.com/about/versions/14/changes/fgs-types-required#health (case health-takes-heart-rate-at-36)
api: 36+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_HEALTH
  - android.permission.health.READ_HEART_RATE
services:
  Work: { foregroundServiceType: health, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
apps:
  com.other:
    permissions:
      - android.permission.FOREGROUND_SERVICE
      - android.permission.FOREGROUND_SERVICE_HEALTH
      - android.permission.health.READ_HEART_RATE
      - android.permission.health.READ_HEALTH_DATA_IN_BACKGROUND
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
