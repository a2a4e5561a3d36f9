name: A binding with BIND_NOT_FOREGROUND does not let its host start services, and a plain one does
source: ActivityManagerService.computeOomAdjLocked; OomAdjuster.computeOomAdjLSP (TRANSIENT_BACKGROUND)
api: 26+
services: {}
apps:
  com.other: { services: { Api: { exported: true }, Sync: {} } }
steps:
  - bindService: { service: Api, connection: c1, flags: [BIND_AUTO_CREATE, BIND_NOT_FOREGROUND] }
  - settle
  - startService: { service: Sync, from: com.other }
  - expect: [c1.onServiceConnected, startService.threw exception=IllegalStateException]
  - bindService: { service: Api, connection: c2 }
  - settle
  - startService: { service: Sync, from: com.other }
  - expect: [Sync.onStartCommand]
