name: A component and an action that lead to one service find the same record, whatever the extras
source: ActiveServices.retrieveServiceLocked
services:
  Sync: { actions: [SYNC] }
steps:
  - startService: { action: SYNC, package: com.example, extra: one }
  - startService: Sync
  - startService: { action: SYNC, package: com.example, extra: two }
  - expect: [Sync.onStartCommand startId=1, Sync.onStartCommand startId=2, Sync.onStartCommand extra=two startId=3]
    count: { Sync.onCreate: 1 }
