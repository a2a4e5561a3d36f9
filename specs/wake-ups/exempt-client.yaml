name: An exempt client lets the app that it binds start a foreground service
source: ActiveServices.canBindingClientStartFgsLocked
api: 31+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Api: { exported: true }
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
apps:
  com.client: { batteryExempt: true, receivers: [Wake] }
steps:
  - hide
  - broadcast: { receiver: Wake, cause: plain }
  - wait: 5m
  - startForegroundService: Sync
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - bindService: { service: Api, connection: c1, from: com.client }
  - settle
  - startForegroundService: Sync
  - foreground: [Sync]
