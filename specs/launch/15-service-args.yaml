name: One message carries both a start and a removed task, and each is reported back
source: ActivityThread.handleServiceArgs
services:
  Sync: {}
steps:
  - startService: Sync
  - calls: [handleServiceArgs, Service.onStartCommand, serviceDoneExecuting]
  - removeTask: com.example
  - never: [Sync.onStartCommand]
    calls: [handleServiceArgs, Service.onTaskRemoved, serviceDoneExecuting]
