name: An exact alarm lets a background app start a foreground service
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start (case
  exact-alarm-allows-foreground-start)
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - expect: [Wake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
