name: A class that cannot be instantiated crashes its process
source: ActivityThread.handleCreateService
services:
  Sync: { process: ":remote", instantiable: false }
steps:
  - startService: Sync
  - api: 23-29
    expect: [crash exception=ClassNotFoundException message="Unable to instantiate service", processDied reason=crash]
    never: [Sync.onCreate]
  - api: 30+
    expect: [crash exception=ClassNotFoundException message="Unable to create service", processDied reason=crash]
    never: [Sync.onCreate]
  - stopService: Sync
