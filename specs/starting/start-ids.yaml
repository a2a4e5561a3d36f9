name: Start ids count from 1 for each service
source: ServiceRecord.makeNextStartId; field fault 4
services:
  Sync: {}
  Upload: {}
steps:
  - startService: Sync
  - startService: Sync
  - startService: Upload
  - startService: Sync
  - expect:
      - Sync.onStartCommand startId=1
      - Sync.onStartCommand startId=2
      - Upload.onStartCommand startId=1
      - Sync.onStartCommand startId=3
