name: From API 30 a force-stop also ends other packages' services in a shared process
about: Before, they are restarted.
source: ActivityManagerService.forceStopPackageLocked
services: {}
apps:
  com.first: { uid: 10001, services: { Sync: { process: com.shared } } }
  com.second: { uid: 10001, services: { Upload: { process: com.shared } } }
steps:
  - startService: Sync
  - startService: Upload
  - count: { onStartCommand: 2 }
  - forceStop: com.first
  - wait: 1m
  - api: 23-29
    expect: [Upload.onCreate]
    never: [Sync.onCreate]
  - api: 30+
    never: [onCreate]
