name: No null intent
services: { Sync: { process: ":remote", startResult: START_STICKY } }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - never: [Sync.onStartCommand intent=null]
