name: A stop that comes while a start is delayed takes effect after the start
source: ActiveServices.stopServiceLocked, realStartServiceLocked
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - stopService: Sync
  - expect: [Sync.onDestroy]
  - hide: com.example
  - startService: First
  - startService: Sync
  - stopService: Sync
  - wait: 14999ms
  - never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate, Sync.onStartCommand, Sync.onDestroy]
