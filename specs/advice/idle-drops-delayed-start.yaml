name: A second bind brings back a service whose delayed start may be dropped
api: 26+
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - hide
  - wait: 59s
  - startService: First
  - settle
  - kill: ":remote"
  - expect: [c1.onServiceDisconnected]
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - wait: 5m
  - running: [Sync]
