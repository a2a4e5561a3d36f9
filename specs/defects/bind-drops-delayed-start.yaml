name: A bind without BIND_AUTO_CREATE can lose a delayed start
about: >
  Any bind takes the service out of the line for a slot, but only one with BIND_AUTO_CREATE brings it up. Bind with
  BIND_AUTO_CREATE to a service that you have started from the background.
source: ActiveServices.bindServiceLocked
api: all
reports: [bind-drops-delayed-start]
maxStartingBackground: 1
targetSdk: 25
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - startService: First
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - wait: 5m
  - never: [Sync.onCreate]
---
name: A bind without BIND_AUTO_CREATE can lose the delayed start that stood in for a restart
about: >
  The start cancelled the restart, so the service's other clients never see it again. Bind with BIND_AUTO_CREATE to a
  service that you have started from the background.
source: ActiveServices.startServiceLocked
api: all
reports: [bind-drops-delayed-start]
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - hide: com.example
  - startService: First
  - settle
  - kill: ":remote"
  - expect: [c1.onServiceDisconnected]
  - startService: Sync
  - bindService: { service: Sync, connection: c2, flags: [] }
  - wait: 5m
  - never: [c1.onServiceConnected]
