name: From API 33 a foreground service is demoted if no process was started for its package
source: ActiveServices.updateForegroundApps
api: all
services: {}
apps:
  com.sibling:
    uid: 10001
    targetSdk: 28
    permissions: [android.permission.FOREGROUND_SERVICE]
    services: { Sync: { process: com.example } }
steps:
  - hide
  - startService: Sync
  - settle
  - startForeground: Sync
  - api: 23-32
    foreground: [Sync]
  - api: 33+
    foreground: []
