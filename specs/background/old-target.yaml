name: An app that targets SDK 25 has no background limits
source: ActivityManagerService.getAppStartModeLocked
targetSdk: 25
services:
  Sync: {}
  Upload: {}
steps:
  - startService: Sync
  - hide: com.example
  - wait: 5m
  - startService: Upload
  - expect: [Upload.onStartCommand]
    never: [Sync.onDestroy]
