name: A start is given up after it has been handled six times
about: The waits follow the back-off of API 26 and later. Earlier levels restart after a second each time.
source: ServiceRecord.MAX_DONE_EXECUTING_COUNT
api: 26+
services:
  Sync: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - wait: 4s
  - kill: ":remote"
  - wait: 16s
  - kill: ":remote"
  - wait: 64s
  - kill: ":remote"
  - wait: 256s
  - count: { Sync.onStartCommand flags=0: 1, Sync.onStartCommand flags=START_FLAG_REDELIVERY: 5 }
  - kill: ":remote"
  - wait: 1h
  - never: [Sync.onCreate]
