name: stopSelf with an id also finishes every earlier start
source: ActiveServices.stopServiceTokenLocked
services:
  Sync: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: Sync
  - startService: Sync
  - startService: Sync
  - expect: [Sync.onStartCommand startId=3]
  - stopSelf: { service: Sync, startId: 2 }
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onStartCommand startId=3]
    count: { Sync.onStartCommand: 1 }
