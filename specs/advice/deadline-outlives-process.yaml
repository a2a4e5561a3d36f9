name: A service that calls startForeground in onCreate comes back after a kill
api: 26-32
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", script: { onCreate: [startForeground] } }
steps:
  - startForegroundService: Sync
  - wait: 4500ms
  - kill: ":remote"
  - wait: 1m
  - count: { Sync.onCreate: 2 }
    foreground: [Sync]
