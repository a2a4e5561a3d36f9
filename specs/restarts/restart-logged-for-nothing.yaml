name: Up to API 29 a restart is logged even for a service that will not come back
source: ActiveServices.killServicesLocked
services:
  Sync: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 5s
  - api: 23-29
    expect: [Sync.restartScheduled]
    never: [Sync.onCreate]
  - api: 30+
    never: [Sync.restartScheduled, Sync.onCreate]
