name: A bind returns true, returns false or throws
source: ContextImpl.bindServiceCommon
services:
  Sync: {}
apps:
  com.other: { services: [Private] }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [bindService.returned value=true]
    calls: [bindServiceCommon, getServiceDispatcher, bindServiceLocked]
  - bindService: { undeclared: Missing, connection: c2 }
  - expect: [bindService.returned value=false]
  - bindService: { service: Private, connection: c3 }
  - expect: [bindService.threw exception=SecurityException message="Not allowed to bind"]
