name: The death of the process that started a service does not stop it
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: com.example
  - wait: 30s
  - never: [Sync.onDestroy]
