name: "random-1-0005-api28"
about: at settle the driver did not give Sync.onUnbind
api: [28]
package: com.a
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c2, flags: [] }
  - startService: Sync
  - unbindService: c2
  - settle
