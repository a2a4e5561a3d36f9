name: A microphone service cannot be promoted from the boot broadcast, already with target 34
source: >
  https://developer.android.com/about/versions/15/changes/foreground-service-types (case boot-bars-microphone-from-34)
api: 34+
launch: false
targetSdk: 34
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MICROPHONE
  - android.permission.RECORD_AUDIO
services:
  Work: { foregroundServiceType: microphone, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: boot }
  - expect: [Wake.onReceive, startForeground.threw]
    never: [startForeground.returned]
