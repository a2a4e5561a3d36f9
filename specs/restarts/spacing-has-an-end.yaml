name: A restart that is ten seconds clear of the others keeps its own delay
source: ActiveServices.scheduleServiceRestartLocked
services:
  Slow: { process: ":slow", startResult: START_REDELIVER_INTENT }
  Sync: { process: ":remote" }
steps:
  - startService: Slow
  - startService: Sync
  - wait: 5501ms
  - kill: ":slow"
  - expect: [Slow.restartScheduled delay=11002ms]
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1s, Sync.onCreate]
