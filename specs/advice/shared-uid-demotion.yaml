name: A service in a process of its own package stays in the foreground
api: 33+
services: {}
apps:
  com.sibling:
    uid: 10001
    targetSdk: 28
    permissions: [android.permission.FOREGROUND_SERVICE]
    services: [Sync]
steps:
  - hide
  - startService: Sync
  - settle
  - startForeground: Sync
  - foreground: [Sync]
