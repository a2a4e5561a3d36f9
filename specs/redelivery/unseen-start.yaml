name: A service that is not sticky comes back for a start that it never saw
source: >
  Javadoc (API 34) Service#START_NOT_STICKY, Service#START_FLAG_RETRY (case doc-not-sticky-returns-for-unseen-start)
services:
  Sync: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - startService: { service: Sync, extra: one }
  - expect: [Sync.onStartCommand]
  - stall: ":remote"
  - startService: { service: Sync, extra: two }
  - kill: ":remote"
  - resume: ":remote"
  - wait: 30s
  - expect: [Sync.onCreate, Sync.onStartCommand extra=two flags=START_FLAG_RETRY]
    count: { Sync.onStartCommand: 1 }
