name: A bind with BIND_AUTO_CREATE carries out the delayed start
api: all
maxStartingBackground: 1
targetSdk: 25
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - hide
  - startService: First
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - expect: [Sync.onCreate, Sync.onStartCommand]
