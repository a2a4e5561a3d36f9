name: A player that ignores the media button which woke it misses its deadline
source: https://github.com/androidx/media/issues/1528
api: 34
services:
  Player: { startResult: START_NOT_STICKY }
receivers:
  Button: { script: { onReceive: [{ startForegroundService: Player }] } }
steps:
  - swipe
  - processes: []
  - broadcast: { receiver: Button, cause: mediaButton }
  - wait: 30s
  - expect: [Player.onStartCommand, crash exception=ForegroundServiceDidNotStartInTimeException]
