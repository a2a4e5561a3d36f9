name: Up to API 29 a force-stop logs spaced restarts and then cancels them
source: https://github.com/microg/UnifiedNlp/issues/44 (case force-stop-schedules-spaced-restarts)
services: {}
apps:
  com.other: { services: { Sync: { exported: true }, Upload: { exported: true } } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Upload, connection: c2 }
  - expect: [c2.onServiceConnected]
  - forceStop: com.other
  - wait: 1m
  - api: 23-29
    expect: [restartScheduled delay=1s, restartScheduled delay=11s]
    never: [onCreate]
  - api: 30+
    never: [restartScheduled, onCreate]
