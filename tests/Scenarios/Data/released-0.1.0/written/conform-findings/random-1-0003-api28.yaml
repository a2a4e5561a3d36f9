name: "random-1-0003-api28"
about: "at settle the driver gave Player.onDestroy, where Android gives Player.onUnbind action=com.a.SYNC"
api: [28]
package: com.a
services:
  Player: { actions: [com.a.SYNC] }
steps:
  - bindService: { connection: c2, action: com.a.SYNC, package: com.a }
  - unbindService: c2
  - settle
