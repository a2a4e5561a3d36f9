name: A class that cannot be instantiated crashes its process
source: ActivityThread.handleCreateService
services:
  Sync: { process: ":remote", instantiable: false }
steps:
  - startService: Sync
  - expect: [crash exception=ClassNotFoundException message="Unable to instantiate service", processDied reason=crash]
    never: [Sync.onCreate]
  - stopService: Sync
