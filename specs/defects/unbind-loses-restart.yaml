name: An unbind that reaches a dead host costs a sticky service its restart
about: >
  The failed onUnbind makes the system forget the host, so the clean-up finds nothing to restart. Do not unbind in
  onServiceDisconnected; if you must, start or bind the service again.
source: ActiveServices.removeConnectionLocked
api: all
reports: [unbind-loses-restart]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - unbindService: c1
  - wait: 30s
  - started: [Sync]
