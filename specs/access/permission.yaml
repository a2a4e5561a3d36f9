name: Another app needs the service's permission to start, stop or bind it
source: >
  Javadoc (API 34) Service (permissions), Context#startService, #stopService, #bindService (case
  doc-permission-guards-other-apps)
services:
  Sync: { exported: true, permission: USE }
apps:
  com.stranger: {}
  com.friend: { permissions: [USE] }
steps:
  - launch: com.stranger
  - launch: com.friend
  - settle
  - startService: { service: Sync, from: com.friend }
  - bindService: { service: Sync, connection: c1, from: com.friend }
  - expect: [startService.returned value=Sync, c1.onServiceConnected]
  - startService: { service: Sync, from: com.stranger }
  - stopService: { service: Sync, from: com.stranger }
  - bindService: { service: Sync, connection: c2, from: com.stranger }
  - count: { threw exception=SecurityException: 3 }
    never: [Sync.onStartCommand, onServiceConnected, Sync.onDestroy]
  - unbindService: { connection: c1, from: com.friend }
  - stopService: { service: Sync, from: com.friend }
  - expect: [stopService.returned value=true, Sync.onDestroy]
