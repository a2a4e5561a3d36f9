name: A process whose death has not been noticed can still be given an ANR
source: AppErrors.appNotResponding
api: 28-32
intended: [unmentioned-crash] # A process that comes after the dead one may get its crash.
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - settle
  - kill: ":remote"
  - advance: 10s
  - sometimes: [processDied reason=killed, anr]
    count: { processDied reason=anr: 0 }
