name: A service that is not isolated needs no type in an older app
api: 34+
targetSdk: 28
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - startForeground: Sync
  - foreground: [Sync]
