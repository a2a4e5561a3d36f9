name: A process outlives its last service and is used again
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - stopService: Sync
  - wait: 30s
  - expect: [Sync.onDestroy]
    never: [processDied]
  - startService: Sync
  - expect: [Sync.onCreate]
    never: [processStarted, applicationCreated]
