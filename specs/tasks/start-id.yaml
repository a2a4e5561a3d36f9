name: Up to API 27 a removed task uses up a start id
source: ActiveServices.cleanUpRemovedTaskLocked
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - removeTask: com.example
  - startService: Sync
  - api: 23-27
    expect: [Sync.onTaskRemoved, Sync.onStartCommand startId=3]
  - api: 28+
    expect: [Sync.onTaskRemoved, Sync.onStartCommand startId=2]
