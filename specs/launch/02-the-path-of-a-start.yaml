name: A start goes from the context through the activity manager to the bring-up, and returns before any callback
services:
  Sync: {}
steps:
  - startService: Sync
  - expect: [startService.returned, Sync.onCreate]
    calls:
      - ContextWrapper.startService
      - ContextImpl.startServiceCommon
      - validateServiceIntent
      - ActivityManagerService.startService
      - ActiveServices.startServiceLocked
      - retrieveServiceLocked
      - startServiceInnerLocked
      - bringUpServiceLocked
