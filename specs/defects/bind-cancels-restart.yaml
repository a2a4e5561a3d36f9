name: A bind without BIND_AUTO_CREATE cancels a restart
about: >
  Any bind cancels the restart timer, but only one with BIND_AUTO_CREATE brings the service up in its place. Do not
  bind without BIND_AUTO_CREATE just after onServiceDisconnected: the old binding reconnects by itself.
source: ActiveServices.bindServiceLocked
api: all
reports: [bind-cancels-restart]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - expect: [Sync.restartScheduled]
  - bindService: { service: Sync, connection: c1, flags: [] }
  - wait: 30s
  - never: [Sync.onCreate]
