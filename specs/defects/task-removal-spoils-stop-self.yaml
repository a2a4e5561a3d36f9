name: After a task is removed, stopSelf with the latest start id does nothing
about: >
  The removal takes the next start id, and onTaskRemoved is not told it. After onTaskRemoved, call stopSelf without an
  id.
api: 23-27
reports: [task-removal-spoils-stop-self]
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - removeTask: com.example
  - settle
  - stopSelf: { service: Sync, startId: 1 }
  - expect: [stopSelf.returned value=false]
    never: [Sync.onDestroy]
