name: A process that cannot be started takes its whole app down
about: >
  Android answers a failed fork with a force-stop of the package. Up to API 27 the start is made within the call, which
  gets a component whose package is "!!" and throws. From API 28 the call has returned by then.
source: ActivityManagerService.startProcessLocked ("start failure"); ContextImpl.startServiceCommon
unstartable: [":remote"]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - api: 23-27
    expect: [startService.threw exception=SecurityException message="Unable to start service", processDied reason=forceStop]
    never: [Sync.onCreate]
  - api: 28+
    expect: [startService.returned value=Sync, processDied reason=forceStop]
    never: [Sync.onCreate]
  - listed: []
    processes: []
