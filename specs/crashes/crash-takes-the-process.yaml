name: A crash takes every service of the process, without onDestroy
services:
  Sync: { process: ":remote" }
  Upload: { process: ":remote" }
steps:
  - startService: Sync
  - bindService: { service: Upload, connection: c1 }
  - expect: [c1.onServiceConnected]
  - throw: ":remote"
  - expect: [crash exception=RuntimeException, processDied reason=crash, c1.onServiceDisconnected]
    never: [onDestroy, onUnbind]
  - wait: 1s
  - count: { Sync.onCreate: 1, Upload.onCreate: 1 }
