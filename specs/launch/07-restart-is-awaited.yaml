name: A service that is waiting for its restart is not brought up before its time
source: ActiveServices.bringUpServiceLocked
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 999ms
  - never: [processStarted]
    restarting: [Sync]
  - wait: 1ms
  - expect: [Sync.onCreate]
    calls: [performServiceRestartLocked, bringUpServiceLocked, startProcessLocked]
