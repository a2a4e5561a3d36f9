name: An activity that binds its service is safe even if the screen is off
api: all
services: [Player]
steps:
  - hide
  - wait: 2m
  - screenOff
  - launch
  - bindService: { service: Player, connection: c1, context: activity }
  - expect: [c1.onServiceConnected]
    never: [threw]
---
name: An activity that starts its service can be refused from API 28
api: 28+
services: [Player]
steps:
  - hide
  - wait: 2m
  - screenOff
  - launch
  - startService: Player
  - expect: [startService.threw exception=IllegalStateException]
