name: A new instance is sent its creation, then its bindings, then its starts
about: So onBind comes before onStartCommand although the start was made first.
source: ActiveServices.realStartServiceLocked
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - resume: ":remote"
  - expect: [Sync.onCreate, Sync.onBind, Sync.onStartCommand]
    calls: [realStartServiceLocked, scheduleCreateService, scheduleBindService, scheduleServiceArgs]
