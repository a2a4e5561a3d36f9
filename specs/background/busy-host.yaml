name: A background start into a process that hosts a started service is not delayed
source: ActiveServices.startServiceLocked
maxStartingBackground: 1
services:
  First: { process: ":remote" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - startService: First
  - expect: [First.onStartCommand]
  - startService: Sync
  - expect: [Sync.onStartCommand]
