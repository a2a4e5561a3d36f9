name: A start that never returns is tried three times
source: ServiceRecord.MAX_DELIVERY_COUNT
api: 27+
services:
  Sync: { process: ":remote", script: { onStartCommand: [throw] } }
steps:
  - startService: Sync
  - wait: 5h
  - count: { Sync.onStartCommand flags=0: 1, Sync.onStartCommand flags=START_FLAG_RETRY: 2, Sync.onCreate: 3 }
    expect: [crash, crash, crash]
