name: Restarts are kept ten seconds apart
source: ActiveServices.scheduleServiceRestartLocked
services:
  Sync: { process: ":remote" }
  Upload: { process: ":upload" }
steps:
  - startService: Sync
  - startService: Upload
  - settle
  - kill: ":remote"
  - settle
  - kill: ":upload"
  - wait: 10999ms
  - expect: [Upload.restartScheduled delay=11s]
    count: { Sync.onCreate: 2, Upload.onCreate: 1 }
  - wait: 1ms
  - expect: [Upload.onCreate]
