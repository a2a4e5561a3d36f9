name: A new process attaches, gets its application, and then its pending services
source: ActivityManagerService.attachApplicationLocked
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - expect: [applicationCreated, Sync.onCreate]
    calls:
      - ActivityThread.main
      - Looper.prepareMainLooper
      - ActivityThread.attach
      - attachApplication
      - mPidsSelfLocked.get
      - bindApplication
      - ActiveServices.attachApplicationLocked
      - realStartServiceLocked
