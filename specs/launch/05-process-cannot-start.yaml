name: A start throws if the service's process cannot be started
about: The system answers with a component whose package is "!!".
source: ActiveServices.bringUpServiceLocked; ContextImpl.startServiceCommon
unstartable: [":remote"]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - expect: [startService.threw exception=SecurityException message="Unable to start service"]
    never: [Sync.onCreate]
    started: []
