name: A killed short service is not restarted, whatever onStartCommand returned
source: >
  android.app.cts.shortfgstest.ActivityManagerShortFgsTest#testTimeout_cannotBeSticky_startSticky,
  #testTimeout_cannotBeSticky_startStickyCompatibility, #testTimeout_cannotBeSticky_startNotSticky,
  #testTimeout_cannotBeSticky_startRedeliveryIntent (case cts-short-never-sticky)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sticky: &short { process: ":remote", foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
  Compatible: { <<: *short, startResult: START_STICKY_COMPATIBILITY }
  NotSticky: { <<: *short, startResult: START_NOT_STICKY }
  Redelivered: { <<: *short, startResult: START_REDELIVER_INTENT }
steps:
  - startForegroundService: Sticky
  - startForegroundService: Compatible
  - startForegroundService: NotSticky
  - startForegroundService: Redelivered
  - count: { startForeground.returned: 4 }
  - kill: ":remote"
  - wait: 200s
  - never: [onCreate, onTimeout]
