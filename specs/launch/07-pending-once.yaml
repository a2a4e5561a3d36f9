name: A service whose process is starting joins the pending list once
source: ActiveServices.bringUpServiceLocked
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - startService: Sync
  - count: { processStarted: 1 }
    pending: [Sync]
    calls: [bringUpServiceLocked, startProcessLocked, Process.start, mPidsSelfLocked.put, mPendingServices.add]
  - resume: ":remote"
  - count: { Sync.onCreate: 1, Sync.onStartCommand: 2 }
    pending: []
