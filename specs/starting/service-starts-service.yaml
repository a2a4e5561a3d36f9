name: A service can start another from its callback
services:
  Sync: { script: { onCreate: [{ startService: Upload }] } }
  Upload: {}
steps:
  - startService: Sync
  - expect:
      - Sync.onCreate
      - startService.returned value=Upload
      - Sync.onStartCommand
      - Upload.onCreate
      - Upload.onStartCommand
