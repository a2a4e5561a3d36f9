name: Once a process is back, its other services do not wait for their turn
source: ActiveServices.attachApplicationLocked
services:
  Sync: { process: ":remote" }
  Upload: { process: ":remote" }
steps:
  - startService: Sync
  - startService: Upload
  - settle
  - kill: ":remote"
  - expect: [restartScheduled delay=1s, restartScheduled delay=11s]
  - wait: 1s
  - count: { processStarted: 1, Sync.onCreate: 1, Upload.onCreate: 1 }
