name: Apps that share a uid can use each other's private services
source: ActivityManager.checkComponentPermission
services: {}
apps:
  com.sibling: { uid: 10001, services: { Sync: { permission: USE } } }
steps:
  - startService: Sync
  - expect: [com.sibling.processStarted, Sync.onStartCommand]
