name: A bind during the restart delay brings the service back at once
source: ActiveServices.bindServiceLocked
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - expect: [Sync.restartScheduled]
  - bindService: { service: Sync, connection: c1 }
  - expect: [Sync.onCreate, Sync.onBind, Sync.onStartCommand intent=null]
