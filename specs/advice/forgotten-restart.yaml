name: A stop and a start revive a service whose restart was dropped
api: 23-28
services:
  Box: { process: ":remote", isolated: true }
  Sync: { process: ":remote" }
  Helper: { process: ":helper", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - startService: Helper
  - settle
  - startService: Box
  - settle
  - kill: ":remote"
  - settle
  - throw: ":helper"
  - settle
  - throw: ":remote"
  - wait: 30s
  - expect: [crash, crash]
    started: [Box]
  - stopService: Box
  - startService: Box
  - running: [Box]
---
name: A stop and a start revive a service whose restart a force-stop has dropped
api: 30+
services:
  Sync: { process: com.shared }
apps:
  com.sibling: { uid: 10001, services: { Upload: { process: com.shared } } }
steps:
  - startService: Sync
  - settle
  - kill: com.shared
  - settle
  - stall: com.shared
  - startService: Upload
  - forceStop: com.sibling
  - resume: com.shared
  - wait: 30s
  - running: []
  - stopService: Sync
  - startService: Sync
  - running: [Sync]
