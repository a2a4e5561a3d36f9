name: A force-stop ends a sticky service for good, without onDestroy
source: https://github.com/xingda920813/HelloDaemon/issues/42 (case force-stop-ends-sticky-service)
services:
  Sync: {}
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - forceStop: com.example
  - wait: 10m
  - expect: [processDied reason=forceStop]
    never: [processStarted, Sync.onCreate, Sync.onDestroy]
