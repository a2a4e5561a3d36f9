name: The ban on foreground starts from the background spares an app that targets 30
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start (case
  old-target-starts-foreground-from-any-broadcast)
api: 31+
launch: false
targetSdk: 30
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [Wake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
