name: A client's foreground service lets the app it binds start one, unless it is a short service
source: >
  android.app.cts.shortfgstest.ActivityManagerShortFgsTest#testBoundByShortService, #testBoundByNonShortService (case
  cts-binding-passes-on-foreground-rights)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Short: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
  Long: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
apps:
  com.other:
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
    services:
      Api: { exported: true }
      Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Short
  - settle
  - hide: com.example
  - wait: 1m
  - bindService: { service: Api, connection: c1 }
  - settle
  - startForegroundService: { service: Sync, from: com.other }
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - unbindService: c1
  - stopService: Short
  - launch: com.example
  - startForegroundService: Long
  - settle
  - hide: com.example
  - wait: 1m
  - bindService: { service: Api, connection: c2 }
  - settle
  - startForegroundService: { service: Sync, from: com.other }
  - expect: [Sync.onStartCommand, startForeground.returned]
    never: [threw]
