name: Start names the service, and stop says whether there was one
source: "Javadoc (API 34) Context#startService, #stopService, #bindService (case doc-return-values)"
services:
  Sync: { actions: [SYNC] }
steps:
  - stopService: Sync
  - expect: [stopService.returned value=false]
  - startService: { undeclared: Missing }
  - bindService: { undeclared: Missing, connection: c1 }
  - expect: [startService.returned value=null, bindService.returned value=false]
  - startService: { action: SYNC, package: com.example }
  - expect: [startService.returned value=Sync, Sync.onCreate, Sync.onStartCommand]
  - startService: Sync
  - expect: [startService.returned value=Sync]
  - stopService: { action: SYNC, package: com.example }
  - expect: [stopService.returned value=true, Sync.onDestroy]
