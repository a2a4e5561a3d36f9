name: Services that name one process share it and its Application
services:
  Sync: { process: ":remote" }
  Upload: { process: ":remote" }
steps:
  - startService: Sync
  - startService: Upload
  - count: { processStarted: 1, applicationCreated: 1, onCreate: 2 }
