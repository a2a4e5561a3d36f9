name: A removed task does not finish the start before it
about: From API 28 the two share a start id, and the system tells them apart.
source: ServiceRecord.findDeliveredStart
services:
  Sync: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: { service: Sync, extra: job }
  - settle
  - removeTask: com.example
  - expect: [Sync.onTaskRemoved]
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onStartCommand extra=job flags=START_FLAG_REDELIVERY startId=1]
    never: [Sync.onTaskRemoved]
