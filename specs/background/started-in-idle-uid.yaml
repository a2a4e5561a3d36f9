name: A service that is already started takes further starts though its uid is idle
source: ActiveServices.startServiceLocked
api: 34+
services:
  Sync: {}
  Other: {}
steps:
  - startService: Sync
  - settle
  - kill: com.example
  - wait: 1s
  - expect: [Sync.onStartCommand intent=null]
  - startService: Sync
  - startService: Other
  - expect: [startService.returned value=Sync, startService.threw exception=BackgroundServiceStartNotAllowedException]
