name: A background start waits up to 15 seconds for a free slot
source: ActiveServices.ServiceMap.rescheduleDelayedStartsLocked
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - startService: First
  - startService: Sync
  - wait: 14999ms
  - expect: [startService.returned value=Sync]
    never: [Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate, Sync.onStartCommand]
