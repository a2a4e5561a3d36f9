name: A short service that is only bound cannot enter the foreground
source: >
  android.app.cts.shortfgstest.ActivityManagerShortFgsTest#testCannotMakeShortFgsIfBoundButNotStarted,
  #testCanMakeShortFgsIfBoundAndStarted (case cts-short-needs-start)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: shortService }
steps:
  - bindService: { service: Sync, connection: c1 }
  - settle
  - startForeground: Sync
  - expect: [startForeground.threw exception=StartForegroundCalledOnStoppedServiceException]
  - startForegroundService: Sync
  - settle
  - startForeground: Sync
  - unbindService: c1
  - expect: [startForeground.returned]
    never: [Sync.onDestroy]
  - stopService: Sync
  - expect: [Sync.onDestroy]
