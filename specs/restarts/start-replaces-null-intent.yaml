name: A start during the restart delay brings the service back at once, in place of the null intent
source: Javadoc (API 34) Service#START_STICKY (case doc-sticky-pending-start-replaces-null)
services:
  Sync: { process: ":remote" }
steps:
  - startService: { service: Sync, extra: old }
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - settle
  - startService: { service: Sync, extra: new }
  - expect: [Sync.onCreate, Sync.onStartCommand extra=new startId=2]
    count: { Sync.onStartCommand: 1 }
  - wait: 30s
  - never: [Sync.onCreate, Sync.onStartCommand]
