name: Unfinished starts come back in their order, with their ids
services:
  Sync: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: { service: Sync, extra: one }
  - startService: { service: Sync, extra: two }
  - expect: [Sync.onStartCommand startId=2]
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onStartCommand extra=one flags=1 startId=1, Sync.onStartCommand extra=two flags=1 startId=2]
