name: One client's early unbind can lose the service for another
about: >
  The first unbind takes the service off the pending list while its process is starting. The other client waits for
  ever. Share one connection, or bind again if onServiceConnected does not come.
api: 24-29
reports: [lost-bind]
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c2 }
  - unbindService: c1
  - resume: ":remote"
  - wait: 30s
  - never: [Sync.onCreate, c2.onServiceConnected]
