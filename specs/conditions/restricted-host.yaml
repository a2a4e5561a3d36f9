name: From API 33 a restricted app has its foreground service for as long as the top app binds it
source: ActiveServices.isForegroundServiceAllowedInBackgroundRestricted; OomAdjuster.applyOomAdjLSP
api: 32+
services: {}
apps:
  com.other:
    restricted: true
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
    services:
      Sync: { exported: true, foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - settle
  - startForegroundService: Sync
  - api: 32
    foreground: []
  - api: 33+
    foreground: [Sync]
  - unbindService: c1
  - foreground: []
    running: [Sync]
---
name: A client in the background does not let a restricted app into the foreground
source: OomAdjuster.computeOomAdjLSP (boundByNonBgRestricted)
api: 33+
launch: false
restricted: true
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { exported: true, foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers:
  Push: { script: { onReceive: [{ startForegroundService: Sync }] } }
apps:
  com.client: { receivers: [Wake] }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - bindService: { service: Sync, connection: c1, from: com.client }
  - settle
  - broadcast: { receiver: Push, cause: push }
  - expect: [startForeground.returned]
    foreground: []
