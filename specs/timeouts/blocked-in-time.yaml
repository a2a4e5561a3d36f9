name: A callback that blocks holds up every service of its process
services:
  Slow: { script: { onStartCommand: [{ block: 19s }] } }
  Sync: {}
steps:
  - startService: Slow
  - startService: Sync
  - wait: 18999ms
  - expect: [Slow.onStartCommand]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate]
  - wait: 1m
  - never: [anr]
