name: A process that does not attach within ten seconds is killed, and its service is given up
source: ActivityManagerService.processStartTimedOutLocked
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - wait: 9999ms
  - never: [processDied]
    pending: [Sync]
  - wait: 1ms
  - expect: [processDied reason=startTimeout]
    never: [Sync.restartScheduled]
    listed: []
