name: Sync cannot stop itself with the last start id that it saw
about: "Cause: A removed task uses up a start id that the service never sees, so stopSelf with its latest id does nothing. To avoid it: After onTaskRemoved, call stopSelf without an id."
api: [23]
reports: ["task-removal-spoils-stop-self"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - startService: { service: Sync, optional: true }
  - removeTask: com.example
  - stopSelf: { service: Sync, startId: 1, optional: true }
