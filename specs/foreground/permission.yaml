name: From target SDK 28 startForeground needs a permission
source: https://github.com/bailuk/AAT/issues/31 (case missing-foreground-permission)
api: 28+
targetSdk: 28
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - startForeground: Sync
  - expect: [startForeground.threw exception=SecurityException]
