name: From boot, a foreground start with a type that boot may start is safe
api: 26+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Watch: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Watch }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - wait: 24h
  - never: [crash, anr]
    foreground: [Watch]
---
name: A plain start from boot works up to API 25, crashes up to 30, and from 31 lasts 80 s
about: Up to API 25 it is the call that ContextCompat.startForegroundService makes, from any receiver.
api: all
launch: false
services: [Watch]
receivers:
  Boot: { script: { onReceive: [{ startService: Watch }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - wait: 80s
  - api: 23-25
    running: [Watch]
  - api: 26-30
    expect: [crash exception=IllegalStateException]
  - api: 31+
    expect: [Watch.onStartCommand, Watch.onDestroy]
---
name: A dataSync service that is started from boot crashes from API 35
api: 35+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Watch: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Watch }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - expect: [crash exception=ForegroundServiceStartNotAllowedException]
  - forceStop
