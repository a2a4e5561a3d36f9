name: A bind brings up a service whose start is delayed
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - startService: First
  - startService: Sync
  - never: [Sync.onCreate]
  - bindService: { service: Sync, connection: c1 }
  - expect: [Sync.onCreate, Sync.onBind, Sync.onStartCommand]
