name: A redelivery waits twice as long as the start had been unfinished
source: ActiveServices.scheduleServiceRestartLocked
services:
  Sync: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: Sync
  - wait: 20s
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 39999ms
  - expect: [Sync.restartScheduled delay=40s]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onStartCommand flags=START_FLAG_REDELIVERY]
