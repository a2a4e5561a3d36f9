name: A bound service that is not sticky comes back for its client, but no longer started
source: ActiveServices.killServicesLocked
services:
  Sync: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onCreate, c1.onServiceConnected]
    never: [Sync.onStartCommand]
  - unbindService: c1
  - expect: [Sync.onDestroy]
