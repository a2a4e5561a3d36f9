name: A microphone service that a tap on a notification starts is safe
about: The push only posts the notification.
api: 26+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MICROPHONE
  - android.permission.RECORD_AUDIO
services:
  Call: { foregroundServiceType: microphone, script: { onStartCommand: [startForeground] } }
receivers:
  Push: {}
  Answer: { script: { onReceive: [{ startForegroundService: Call }] } }
steps:
  - broadcast: { receiver: Push, cause: push }
  - wait: 1m
  - broadcast: { receiver: Answer, cause: notification }
  - never: [crash]
    foreground: [Call]
---
name: A microphone service that the push itself starts crashes from API 34
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MICROPHONE
  - android.permission.RECORD_AUDIO
services:
  Call: { foregroundServiceType: microphone, script: { onStartCommand: [startForeground] } }
receivers:
  Push: { script: { onReceive: [{ startForegroundService: Call }] } }
steps:
  - broadcast: { receiver: Push, cause: push }
  - expect: [startForegroundService.returned, crash exception=SecurityException]
  - forceStop
