name: An undeclared service gives null or false, and no exception
source: ActiveServices.retrieveServiceLocked
services:
  Sync: {}
steps:
  - startService: { undeclared: Missing }
  - bindService: { undeclared: Missing, connection: c1 }
  - stopService: { undeclared: Missing }
  - expect: [startService.returned value=null, bindService.returned value=false, stopService.returned value=false]
    never: [threw]
