name: From API 24 a restart that is due is skipped if nobody needs the service
about: >
  The stop cannot cancel the restart when the start met a dead process, because the service is then pending too.
source: ActiveServices.performServiceRestartLocked
services:
  Old: { process: ":remote" }
  Sync: { process: ":remote" }
steps:
  - startService: Old
  - settle
  - stopService: Old
  - expect: [Old.onDestroy]
  - kill: ":remote"
  - startService: Sync
  - sometimes: [Sync.restartScheduled delay=4s]
  - stopService: Sync
  - wait: 4s
  - api: 23
    sometimes: [Sync.onCreate]
  - api: 24+
    never: [Sync.onCreate]
