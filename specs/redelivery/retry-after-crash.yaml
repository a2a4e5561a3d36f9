name: A start whose onStartCommand crashed is delivered again as a retry
source: Javadoc (API 34) Service#START_FLAG_RETRY, Context#startService (case doc-retry-after-crash-in-start)
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { times: 1 } }] } }
steps:
  - startService: { service: Sync, extra: job }
  - expect: [Sync.onStartCommand flags=0, crash]
  - wait: 1s
  - expect: [Sync.onCreate, Sync.onStartCommand extra=job flags=START_FLAG_RETRY startId=1]
