name: Only exact alarms are listed as an exemption
about: One that is merely allowed while idle does not permit a foreground start.
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start (case
  inexact-alarm-is-no-exemption)
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: idleAlarm }
  - expect: [Wake.onReceive, startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
    never: [onCreate]
