name: A stop leaves the other services of the process alone
services:
  Sync: {}
  Upload: {}
steps:
  - startService: Sync
  - startService: Upload
  - stopService: Sync
  - expect: [Sync.onDestroy]
    never: [Upload.onDestroy]
  - startService: Upload
  - expect: [Upload.onStartCommand startId=2]
