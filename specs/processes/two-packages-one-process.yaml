name: Two packages of one uid share a process, each with its own Application
source: ActivityThread.handleCreateService
services: {}
apps:
  com.sibling: { uid: 10001, services: { Sync: { process: com.example } } }
steps:
  - startService: Sync
  - expect: [com.example.applicationCreated package=com.sibling, Sync.onCreate]
    never: [processStarted]
