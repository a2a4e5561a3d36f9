name: From API 30 one client's early unbind does not cost the other its service
about: >
  Only the last connection takes a service off the pending list. API 23 never does; API 24 to 29 have the defect
  lost-bind.
source: ActiveServices.removeConnectionLocked
api: [23, 30+]
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c2 }
  - unbindService: c1
  - expect: [Sync.onCreate, c2.onServiceConnected]
