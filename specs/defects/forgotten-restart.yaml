name: A quick crash drops the restart of an isolated service that declares the same process name
about: >
  The clean-up goes by the declared name, although Box never ran in the process that crashed. Start the service again
  when the app starts: that it counts as started does not mean that it runs.
api: [23, 25, 28]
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
  The process had been started for the sibling, and had not attached yet. Start the service again when the app starts:
  that it counts as started does not mean that it runs.
api: 34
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
