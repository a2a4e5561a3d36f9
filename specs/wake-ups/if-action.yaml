name: A call with ifAction is made only for that action, and a skipped call uses up none of its times
api: all
services:
  Player: { script: { onStartCommand: [{ stopSelf: { ifAction: stop, times: 1 } }] } }
steps:
  - startService: { service: Player, action: play }
  - running: [Player]
  - startService: { service: Player, action: stop }
  - expect: [Player.onDestroy]
  - startService: { service: Player, action: stop }
  - running: [Player]
