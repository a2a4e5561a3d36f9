name: A process whose death has not been noticed can still be given an ANR
source: AppErrors.appNotResponding
api: 28
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - settle
  - kill: ":remote"
  - advance: 10s
  - sometimes: [processDied reason=killed, anr]
    count: { processDied reason=anr: 0 }
