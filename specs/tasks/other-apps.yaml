name: A removed task does not concern other apps' services
services:
  Sync: {}
apps: [com.other]
steps:
  - startService: Sync
  - launch: com.other
  - settle
  - removeTask: com.other
  - never: [Sync.onTaskRemoved]
