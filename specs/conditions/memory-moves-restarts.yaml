name: A change of memory pressure moves a restart that waits, but never before its usual time
source: >
  ActiveServices.rescheduleServiceRestartOnMemoryPressureIfNeededLocked;
  ActiveServices.rescheduleServiceRestartIfPossibleLocked
api: 33+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 200ms
  - memory: critical
  - wait: 300ms
  - memory: normal
  - wait: 499ms
  - expect: [Sync.restartScheduled delay=1s, Sync.restartScheduled delay=29800, Sync.restartScheduled delay=500]
    running: []
  - wait: 1ms
  - running: [Sync]
