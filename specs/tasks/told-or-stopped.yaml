name: When its task is removed a service is told, or with stopWithTask stopped without being told
source: Javadoc (API 34) Service#onTaskRemoved (case doc-task-removed-or-stopped)
services:
  Sync: {}
  Player: { stopWithTask: true }
steps:
  - startService: Sync
  - startService: Player
  - settle
  - removeTask: com.example
  - count: { Sync.onTaskRemoved: 1, Player.onDestroy: 1 }
    never: [Player.onTaskRemoved, Sync.onDestroy, processDied]
