name: A stop that comes before the process has attached takes the start with it
about: >
  The process starts all the same. Whether the service sees anything depends on who is first, but it is not left
  running.
source: ActiveServices.attachApplicationLocked
api: 24+
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - stopService: Sync
  - sometimes: [Sync.onCreate, Sync.onStartCommand, Sync.onDestroy]
    running: []
