name: An isolated process cannot start, stop or bind a service
source: ActivityManagerService.enforceNotIsolatedCaller
services:
  Box: { process: ":box", isolated: true }
  Sync: { exported: true }
steps:
  - bindService: { service: Box, connection: c1 }
  - settle
  - startService: { service: Sync, from: Box }
  - stopService: { service: Sync, from: Box }
  - bindService: { service: Sync, connection: c2, from: Box }
  - count: { threw exception=SecurityException: 3 }
    never: [Sync.onCreate]
