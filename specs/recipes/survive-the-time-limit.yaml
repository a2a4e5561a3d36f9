name: A dataSync service that stops in onTimeout, and when it is refused, is safe
api: 26+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync:
    foregroundServiceType: dataSync
    startResult: START_NOT_STICKY
    script: { onStartCommand: [{ startForeground: { catch: true } }], onTimeout: [stopSelf] }
receivers:
  Alarm: { script: { onReceive: [{ startForegroundService: Sync }] } }
steps:
  - broadcast: { receiver: Alarm, cause: exactAlarm }
  - wait: 7h
  - broadcast: { receiver: Alarm, cause: exactAlarm }
  - api: 35+
    expect: [Sync.onTimeout, Sync.onDestroy, startForeground.threw message="Time limit"]
    never: [crash, anr]
  - settle
  - stopSelf: Sync
  - wait: 1h
  - never: [crash, anr]
    running: []
---
name: A sticky dataSync service without onTimeout crashes from API 35, and again when it is restarted
api: 35+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - hide
  - wait: 361m
  - expect:
      - crash exception=ForegroundServiceDidNotStopInTimeException
      - crash exception=ForegroundServiceStartNotAllowedException
  - forceStop
