name: START_NOT_STICKY counts only for the newest start id
about: >
  Up to API 27 a removed task takes a start id. If that happens before onStartCommand has returned, the service is
  not marked to stop, and it comes back as a sticky one would.
source: ActiveServices.serviceDoneExecutingLocked
api: 23-27
services:
  Sync: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - removeTask: com.example
  - expect: [Sync.onStartCommand, Sync.onTaskRemoved]
  - kill: ":remote"
  - wait: 1s
  - sometimes: [Sync.onCreate, Sync.onStartCommand intent=null]
