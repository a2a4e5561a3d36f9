name: A force-stop cancels a restart that is already scheduled
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - expect: [Sync.restartScheduled]
  - forceStop: com.example
  - wait: 1m
  - never: [processStarted]
