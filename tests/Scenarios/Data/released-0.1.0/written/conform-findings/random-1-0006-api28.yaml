name: "random-1-0006-api28"
about: "at settle the driver gave Sync.onDestroy, where Android gives Sync.onUnbind"
api: [28]
package: com.a
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c2 }
  - unbindService: c2
  - settle
