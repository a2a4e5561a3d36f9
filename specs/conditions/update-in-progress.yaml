name: A start during an update throws up to API 30, and from 31 returns null and is dropped
about: The host targets 25, or the background limits would refuse the start first.
source: >
  PackageManagerService.checkPackageStartable; ActiveServices.deferServiceBringupIfFrozenLocked;
  ActiveServices.forceStopPackageLocked
api: all
services: {}
apps:
  com.other: { targetSdk: 25, services: { Sync: { exported: true } } }
steps:
  - beginUpdate: com.other
  - startService: Sync
  - api: 23-30
    expect: [startService.threw exception=SecurityException message="process is bad"]
  - api: 31+
    expect: [startService.returned value=null]
  - endUpdate: com.other
  - wait: 1m
  - never: [Sync.onCreate]
---
name: A bind during an update returns false up to API 30, and from 31 returns true and dies
source: >
  ActiveServices.bringUpServiceLocked; ActiveServices.deferServiceBringupIfFrozenLocked;
  ActivityManagerService.broadcastIntentLocked (PACKAGE_REMOVED)
api: all
services: {}
apps:
  com.other: { services: { Api: { exported: true } } }
steps:
  - beginUpdate: com.other
  - bindService: { service: Api, connection: c1 }
  - api: 23-30
    expect: [bindService.returned value=false]
  - api: 31+
    expect: [bindService.returned value=true]
    never: [c1.onBindingDied]
  - endUpdate: com.other
  - wait: 1m
  - api: 31+
    expect: [c1.onBindingDied]
    never: [Api.onCreate]
  - running: []
