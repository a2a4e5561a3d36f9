name: On an emulator, target 34 needed a type and its permission, and target 33 did not
source: the account of a log of Android 14 in a public repository
api: 34
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Untyped: {}
  Sync: { foregroundServiceType: dataSync }
apps:
  com.older:
    targetSdk: 33
    permissions: [android.permission.FOREGROUND_SERVICE]
    services: [Legacy]
steps:
  - startService: Untyped
  - startForeground: Untyped
  - expect: [startForeground.threw exception=MissingForegroundServiceTypeException]
  - startService: Sync
  - startForeground: Sync
  - expect: [startForeground.threw exception=SecurityException]
  - launch: com.older
  - startService: { service: Legacy, from: com.older }
  - startForeground: Legacy
  - foreground: [Legacy]
