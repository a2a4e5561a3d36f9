name: An ordinary broadcast is no exemption, so the foreground start is refused
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start (case
  plain-broadcast-may-not-start-foreground)
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [Wake.onReceive, startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
    never: [onCreate]
