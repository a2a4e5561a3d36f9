name: From target SDK 34 the type dataSync needs its own permission
source: ActiveServices.validateForegroundServiceType
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { foregroundServiceType: dataSync }
steps:
  - startService: Sync
  - settle
  - startForeground: Sync
  - expect: [startForeground.threw exception=SecurityException]
