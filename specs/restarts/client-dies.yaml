name: The death of a client unbinds it
source: ActiveServices.killServicesLocked
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: com.example
  - expect: [Sync.onUnbind, Sync.onDestroy]
