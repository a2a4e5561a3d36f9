name: A started service with no arguments left is started with a null intent, after its bindings
source: ActiveServices.realStartServiceLocked
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - settle
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onCreate, Sync.onBind, Sync.onStartCommand intent=null]
