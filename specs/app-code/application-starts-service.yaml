name: Application.onCreate runs in every process of the app, and so do the starts that it makes
script: { onCreate: [{ startService: Sync }] }
services:
  Sync: {}
  Upload: { process: ":remote" }
steps:
  - startService: Upload
  - expect: [":remote.applicationCreated", Sync.onStartCommand startId=2]
