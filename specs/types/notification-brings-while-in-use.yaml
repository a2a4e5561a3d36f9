name: A service started through a notification may use the microphone
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start#wiu-restrictions-exemptions
  (case notification-brings-while-in-use)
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
  - broadcast: { receiver: Wake, cause: notification }
  - expect: [Wake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
