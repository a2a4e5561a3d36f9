name: A sticky service comes back after its process is killed
api: [23, 25, 28, 34]
services:
  Sync: { process: ":remote", startResult: START_STICKY }
steps:
  - startService: Sync
  # A check lets the device go quiet, then looks at the events since the check before.
  - expect: [Sync.onCreate, Sync.onStartCommand startId=1]
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onCreate, Sync.onStartCommand intent=null]
    never: [Sync.onDestroy]
