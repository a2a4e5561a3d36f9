name: >-
  An exemption from the start ban does not bring while-in-use permissions: the start passes and the promotion fails
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start#wiu-restrictions (case
  microphone-is-refused-in-the-background)
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MICROPHONE
  - android.permission.RECORD_AUDIO
services:
  Work: { foregroundServiceType: microphone, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: push }
  - expect: [Wake.onReceive, startForegroundService.returned, startForeground.threw exception=SecurityException]
    never: [startForeground.returned]
