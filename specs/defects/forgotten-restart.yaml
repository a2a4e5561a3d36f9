name: A quick crash drops the restart of an isolated service that declares the same process name
about: >
  The clean-up goes by the declared name, although Box never ran in the process that crashed. When the app starts, stop
  the service and then start it: up to API 25 a start alone waits for the restart that was dropped.
api: 23-28
reports: [forgotten-restart]
services:
  Box: { process: ":remote", isolated: true }
  Sync: { process: ":remote" }
  Helper: { process: ":helper", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - startService: Helper
  - settle
  - startService: Box
  - expect: [Box.onStartCommand]
  - kill: ":remote"
  - expect: [Box.restartScheduled]
  - throw: ":helper"
  - settle
  - throw: ":remote"
  - wait: 30s
  - never: [Box.onCreate]
    started: [Box]
---
name: A force-stop drops the restart of another package's service in a shared process
about: >
  The process had been started for the sibling, and had not attached yet. When the app starts, stop the service and
  then start it: up to API 25 a start alone waits for the restart that was dropped.
api: 30+
reports: [forgotten-restart]
services:
  Sync: { process: com.shared }
apps:
  com.sibling: { uid: 10001, services: { Upload: { process: com.shared } } }
steps:
  - startService: Sync
  - settle
  - kill: com.shared
  - expect: [Sync.restartScheduled]
  - stall: com.shared
  - startService: Upload
  - forceStop: com.sibling
  - resume: com.shared
  - wait: 30s
  - never: [Sync.onCreate]
    started: [Sync]
