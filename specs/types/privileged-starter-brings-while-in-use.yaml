name: An app that may start activities from the background may also start a camera service there
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start#wiu-restrictions-exemptions
  (case privileged-starter-brings-while-in-use)
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CAMERA
  - android.permission.CAMERA
  - android.permission.START_ACTIVITIES_FROM_BACKGROUND
services:
  Work: { foregroundServiceType: camera, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [Wake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
