name: Starts that wait for a process arrive in the order they were made
services:
  Sync: { process: ":remote" }
steps:
  - startService: { service: Sync, extra: one }
  - startService: { service: Sync, extra: two }
  - startService: { service: Sync, extra: three }
  - expect:
      - Sync.onStartCommand extra=one startId=1
      - Sync.onStartCommand extra=two startId=2
      - Sync.onStartCommand extra=three startId=3
    count: { processStarted: 1, Sync.onCreate: 1 }
