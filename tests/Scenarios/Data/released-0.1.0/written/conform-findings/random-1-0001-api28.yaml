name: "random-1-0001-api28"
about: "at settle the driver gave Player.onDestroy, where Android gives Player.onUnbind"
api: [28]
package: com.a
services:
  Player: {}
steps:
  - bindService: { service: Player, connection: c3 }
  - unbindService: c3
  - settle
