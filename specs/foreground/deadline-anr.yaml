name: At API 28 to 32 a service that does not call startForeground within ten seconds is an ANR
source: Javadoc (API 28) Context#startForegroundService (case doc-foreground-promise-broken-anr)
api: 28-32
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - wait: 9999ms
  - expect: [Sync.onStartCommand]
    never: [anr, Sync.onDestroy]
  - wait: 1ms
  - expect: [anr, processDied reason=anr]
  - wait: 1m
  - never: [Sync.onCreate]
