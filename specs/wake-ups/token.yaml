name: For 10 s after a tap on a notification, the app counts as in use
about: The permit lasts 30 s, so a later start still passes, but its service may not use the microphone.
source: PendingIntentRecord.sendInner; BackgroundLaunchProcessController.isBackgroundStartAllowedByToken
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MICROPHONE
  - android.permission.RECORD_AUDIO
services:
  Record: { foregroundServiceType: microphone, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers: [Wake]
steps:
  - broadcast: { receiver: Wake, cause: notification }
  - wait: 10s
  - startForegroundService: Record
  - expect: [startForegroundService.returned, startForeground.threw exception=SecurityException]
  - stopService: Record
  - broadcast: { receiver: Wake, cause: notification }
  - wait: 9999ms
  - startForegroundService: Record
  - foreground: [Record]
---
name: A media button gives a token too
source: MediaButtonReceiverHolder.send
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MICROPHONE
  - android.permission.RECORD_AUDIO
services:
  Record: { foregroundServiceType: microphone, script: { onStartCommand: [startForeground] } }
receivers:
  Button: { script: { onReceive: [{ startForegroundService: Record }] } }
steps:
  - broadcast: { receiver: Button, cause: mediaButton }
  - foreground: [Record]
