name: A service that is only bound hears nothing of a removed task
source: ActiveServices.cleanUpRemovedTaskLocked
services:
  Sync: {}
  Player: { stopWithTask: true }
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Player, connection: c2 }
  - settle
  - removeTask: com.example
  - never: [onTaskRemoved, onDestroy]
