name: Up to API 25 a removed task uses up a start id
source: ActiveServices.cleanUpRemovedTaskLocked
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - removeTask: com.example
  - startService: Sync
  - api: [23, 25]
    expect: [Sync.onTaskRemoved, Sync.onStartCommand startId=3]
  - api: 28+
    expect: [Sync.onTaskRemoved, Sync.onStartCommand startId=2]
