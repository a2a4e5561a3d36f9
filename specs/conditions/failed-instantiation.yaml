name: Up to API 29 Instrumentation hears twice of a service that cannot be instantiated
about: After the first exception is handled, the creation goes on with a null service.
source: ActivityThread.handleCreateService
api: 28-31
handlesExceptions: true
services:
  Sync: { instantiable: false }
steps:
  - startService: Sync
  - api: 28-29
    count: { exceptionHandled: 2 }
  - api: 30-31
    count: { exceptionHandled: 1 }
  - forceStop
---
name: From API 30 the Application is made before the service's class is instantiated
source: ActivityThread.handleCreateService
api: 29+
services: {}
apps:
  com.guest:
    uid: 10001
    services:
      Sync: { process: com.example, instantiable: false }
steps:
  - startService: Sync
  - api: 29
    expect: [crash message="Unable to instantiate service"]
    never: [applicationCreated package=com.guest]
  - api: 30+
    expect: [applicationCreated package=com.guest, crash message="Unable to create service"]
