name: A short service gets onTimeout after three minutes, and a prompt stop avoids the ANR
source: >
  android.app.cts.shortfgstest.ActivityManagerShortFgsTest#testTimeout_procStateDemotion; Javadoc
  ServiceInfo#FOREGROUND_SERVICE_TYPE_SHORT_SERVICE (case cts-short-times-out-then-stops)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - hide: com.example
  - wait: 179999ms
  - never: [Sync.onTimeout]
  - wait: 1ms
  - expect: [Sync.onTimeout startId=1]
  - wait: 9999ms
  - never: [Sync.onDestroy]
  - stopService: Sync
  - wait: 1m
  - expect: [Sync.onDestroy]
    never: [anr]
