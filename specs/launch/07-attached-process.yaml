name: A service is created at once in an attached process, and once running only gets new arguments
source: ActiveServices.bringUpServiceLocked
services:
  Sync: {}
steps:
  - startService: Sync
  - expect: [Sync.onCreate]
    never: [processStarted]
    calls: [bringUpServiceLocked, realStartServiceLocked]
  - startService: Sync
  - never: [Sync.onCreate]
    calls: [bringUpServiceLocked, sendServiceArgsLocked, Service.onStartCommand]
