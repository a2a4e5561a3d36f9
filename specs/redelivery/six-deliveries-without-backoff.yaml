name: Up to API 25 the six deliveries of a start come a second apart
source: ServiceRecord.MAX_DONE_EXECUTING_COUNT
api: 23-25
services:
  Sync: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - wait: 1s
  - count: { Sync.onStartCommand flags=0: 1, Sync.onStartCommand flags=START_FLAG_REDELIVERY: 5 }
  - kill: ":remote"
  - wait: 1h
  - never: [Sync.onCreate]
