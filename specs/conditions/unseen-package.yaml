name: From API 30 an app cannot reach a package that its queries leave out, even by class name
about: Nothing throws, and the connection must still be unbound.
source: >
  https://github.com/layz4android/fastipcdemo/issues/1; ActiveServices.retrieveServiceLocked;
  AppsFilter.shouldFilterApplicationInternal
api: 29+
queries: {}
services: {}
apps:
  com.other: { targetSdk: 25, services: { Bridge: { exported: true } } }
steps:
  - bindService: { service: Bridge, connection: c1 }
  - startService: Bridge
  - stopService: Bridge
  - unbindService: c1
  - api: 29
    expect: [bindService.returned value=true, startService.returned value=Bridge, stopService.returned value=true]
  - api: 30+
    expect: [bindService.returned value=false, startService.returned value=null, stopService.returned value=false]
    never: [Bridge.onCreate, threw]
---
name: Nor can it reach that package by action
source: https://github.com/osmandapp/osmand-api-demo/pull/58; PackageManager.FILTER_APPLICATION_QUERY
api: 30+
targetSdk: 30
queries: {}
services: {}
apps:
  com.other: { services: { Bridge: { actions: [com.other.BRIDGE] } } }
steps:
  - bindService: { action: com.other.BRIDGE, package: com.other, connection: c1 }
  - expect: [bindService.returned value=false]
    never: [Bridge.onCreate]
---
name: At API 30 alone, the service of an unseen package is found while something else runs it
source: ActiveServices.retrieveServiceLocked (filterAppAccess from API 31)
api: 30+
queries: {}
services: {}
apps:
  com.other: { services: { Bridge: { exported: true } } }
steps:
  - launch: com.other
  - startService: { service: Bridge, from: com.other }
  - settle
  - bindService: { service: Bridge, connection: c1 }
  - api: 30
    expect: [c1.onServiceConnected]
  - api: 31+
    expect: [bindService.returned value=false]
