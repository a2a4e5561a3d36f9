name: Holding the permission does not open an unexported service
source: ActivityManager.checkComponentPermission
permissions: [USE]
services: {}
apps:
  com.other: { services: { Sync: { permission: USE } } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [bindService.threw exception=SecurityException]
