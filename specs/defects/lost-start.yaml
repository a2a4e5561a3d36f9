name: An unbind can lose a start that is waiting for its process
about: >
  Removing a connection takes the service off the pending list although it is started, so the process attaches and
  creates nothing. Do not unbind from a started service before it has connected, or start it again after the unbind.
api: 24-34
reports: [lost-start]
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - unbindService: c1
  - resume: ":remote"
  - wait: 30s
  - never: [Sync.onCreate]
    started: [Sync]
