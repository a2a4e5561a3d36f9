name: Only the starts that stopSelf has not finished are delivered again
source: >
  Javadoc (API 34) Service#START_REDELIVER_INTENT, Service#START_FLAG_REDELIVERY (case doc-redeliver-until-stop-self)
services:
  Sync: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: { service: Sync, extra: one }
  - startService: { service: Sync, extra: two }
  - expect: [Sync.onStartCommand startId=2]
  - stopSelf: { service: Sync, startId: 1 }
  - kill: ":remote"
  - wait: 30s
  - expect:
      - stopSelf.returned value=false
      - Sync.onCreate
      - Sync.onStartCommand extra=two flags=START_FLAG_REDELIVERY startId=2
    count: { Sync.onStartCommand: 1 }
  - stopSelf: { service: Sync, startId: 2 }
  - expect: [stopSelf.returned value=true, Sync.onDestroy]
  - kill: ":remote"
  - wait: 2m
  - never: [Sync.onCreate]
