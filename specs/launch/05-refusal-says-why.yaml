name: A refused start names the permission, or says that the service is private
about: >
  The system answers with a component whose package is "!", and the caller's context turns that into the exception.
source: ContextImpl.startServiceCommon
services: {}
apps:
  com.other: { targetSdk: 25, services: { Guarded: { exported: true, permission: USE }, Private: {} } }
steps:
  - startService: Guarded
  - expect: [startService.threw exception=SecurityException message="without permission USE"]
  - startService: Private
  - expect: [startService.threw exception=SecurityException message="not exported"]
