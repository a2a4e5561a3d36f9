name: On a device, a sticky service that came back in the background was stopped before onStartCommand
source: the account of a log of Android 11 in a public repository; ActiveServices.realStartServiceLocked
api: [28, 30]
corrections: [idleStopInAttach]
services: [Sync]
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - hide
  - kill: com.example
  - wait: 1s
  - expect: [Sync.onCreate, Sync.onDestroy]
    never: [Sync.onStartCommand]
