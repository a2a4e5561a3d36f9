name: An app needs no permission for its own services
source: >
  android.app.cts.ServiceTest#testLocalStartClassPermissions, #testLocalBindClassPermissions,
  #testLocalBindAutoClassPermissionGranted (case cts-own-app-ignores-service-permission)
permissions: [HELD]
services:
  Sync: { exported: true, permission: HELD }
  Upload: { exported: true, permission: NOT_HELD }
steps:
  - startService: Sync
  - startService: Upload
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Upload, connection: c2 }
  - count: { onStartCommand: 2, onServiceConnected: 2, threw: 0 }
  - unbindService: c1
  - unbindService: c2
  - stopService: Sync
  - stopService: Upload
  - expect: [Sync.onDestroy, Upload.onDestroy]
