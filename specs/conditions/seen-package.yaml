name: Queries show a package by its name, or by the action of any of its exported components
source: AppsFilter.canQueryViaPackage; AppsFilter.canQueryViaComponents
api: 30+
queries: { packages: [com.named], actions: [com.matched.PING, com.hidden.PING] }
services: {}
apps:
  com.named: { services: { Named: { exported: true } } }
  com.matched: { services: { Ping: { actions: [com.matched.PING] }, Beside: { exported: true } } }
  com.hidden: { services: { Private: { actions: [com.hidden.PING], exported: false }, Unseen: { exported: true } } }
steps:
  - bindService: { service: Named, connection: c1 }
  - expect: [c1.onServiceConnected]
  - bindService: { service: Beside, connection: c2 }
  - expect: [c2.onServiceConnected]
  - bindService: { service: Unseen, connection: c3 }
  - expect: [bindService.returned value=false]
---
name: An app that targets 29 sees every package
source: PackageManager.FILTER_APPLICATION_QUERY
api: 30+
targetSdk: 29
queries: {}
services: {}
apps:
  com.other: { services: { Bridge: { exported: true } } }
steps:
  - bindService: { service: Bridge, connection: c1 }
  - expect: [c1.onServiceConnected]
---
name: An app with QUERY_ALL_PACKAGES sees every package
source: AppsFilter.requestsQueryAllPackages
api: 30+
queries: {}
permissions: [android.permission.QUERY_ALL_PACKAGES]
services: {}
apps:
  com.other: { services: { Bridge: { exported: true } } }
steps:
  - bindService: { service: Bridge, connection: c1 }
  - expect: [c1.onServiceConnected]
---
name: A bind lets the host see its client from then on
source: ActiveServices.bindServiceLocked (grantImplicitAccess)
api: 30+
queries: {}
services:
  Api: { exported: true }
apps:
  com.other: { services: { Callback: { exported: true } } }
steps:
  - bindService: { service: Callback, connection: c1 }
  - expect: [bindService.returned value=false]
  - launch: com.other
  - bindService: { service: Api, connection: c2, from: com.other }
  - unbindService: { connection: c2, from: com.other }
  - settle
  - bindService: { service: Callback, connection: c3 }
  - expect: [c3.onServiceConnected]
