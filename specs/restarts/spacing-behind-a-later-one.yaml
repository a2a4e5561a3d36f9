name: A restart that falls within ten seconds before another is put off until ten seconds after it
source: ActiveServices.scheduleServiceRestartLocked
services:
  Slow: { process: ":slow", startResult: START_REDELIVER_INTENT }
  Sync: { process: ":remote" }
steps:
  - startService: Slow
  - startService: Sync
  - wait: 5500ms
  - kill: ":slow"
  - expect: [Slow.restartScheduled delay=11s]
  - kill: ":remote"
  - wait: 20999ms
  - expect: [Sync.restartScheduled delay=21s]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate]
