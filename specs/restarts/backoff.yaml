name: From API 26 each quick death makes the delay four times as long
source: ActiveServices.scheduleServiceRestartLocked, bringUpServiceLocked
api: 26+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1s, Sync.onCreate]
  - kill: ":remote"
  - wait: 3999ms
  - expect: [Sync.restartScheduled delay=4s]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate]
  - kill: ":remote"
  - wait: 15999ms
  - expect: [Sync.restartScheduled delay=16s]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate]
