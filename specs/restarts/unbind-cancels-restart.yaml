name: An unbind during the restart delay cancels the restart
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - settle
  - kill: ":remote"
  - expect: [Sync.restartScheduled]
  - unbindService: c1
  - wait: 30s
  - never: [processStarted, Sync.onCreate]
