name: A uid holds the permissions of all its apps
services: {}
apps:
  com.sibling: { uid: 10001, permissions: [USE] }
  com.other: { services: { Sync: { exported: true, permission: USE } } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
