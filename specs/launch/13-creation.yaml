name: A service is instantiated, given a context, attached and created, and the system is told
source: ActivityThread.handleCreateService
services:
  Sync: { process: ":remote" }
  Upload: { process: ":remote" }
steps:
  - startService: Sync
  - calls:
      - handleBindApplication
      - Instrumentation.<init>
      - makeApplication
      - handleCreateService
      - Class.newInstance
      - createAppContext
      - Service.attach
      - Service.onCreate
      - serviceDoneExecuting
  - startService: Upload
  - expect: [Upload.onCreate]
    never: [applicationCreated]
