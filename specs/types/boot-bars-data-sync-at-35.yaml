name: From target 35 a dataSync service cannot be promoted from the boot broadcast
about: With target 34 it still can.
source: >
  https://developer.android.com/about/versions/15/changes/foreground-service-types (case boot-bars-data-sync-at-35)
api: 35+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Work: { foregroundServiceType: dataSync, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
apps:
  com.other:
    targetSdk: 34
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
    services:
      OtherWork: { foregroundServiceType: dataSync, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
    receivers:
      OtherWake: { script: { onReceive: [{ startForegroundService: { service: OtherWork, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: boot }
  - expect:
      - Wake.onReceive
      - startForegroundService.returned
      - startForeground.threw exception=ForegroundServiceStartNotAllowedException
    never: [startForeground.returned]
  - broadcast: { receiver: OtherWake, cause: boot }
  - expect: [OtherWake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
