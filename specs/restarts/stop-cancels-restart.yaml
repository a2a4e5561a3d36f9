name: A stop during the restart delay cancels the restart
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - expect: [Sync.restartScheduled]
  - stopService: Sync
  - wait: 30s
  - expect: [stopService.returned value=true]
    never: [processStarted, Sync.onCreate, Sync.onDestroy]
