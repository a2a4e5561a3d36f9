name: A short service that ignores onTimeout is an ANR ten seconds later
source: >
  android.app.cts.shortfgstest.ActivityManagerShortFgsTest#testAnr (case cts-short-anr-after-grace);
  https://github.com/Rapsssito/react-native-background-actions/issues/213 (case short-service-anr)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - hide: com.example
  - wait: 189999ms
  - expect: [Sync.onTimeout]
    never: [anr]
  - wait: 1ms
  - expect: [anr, processDied reason=anr]
