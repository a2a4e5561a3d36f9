name: A service that calls startForeground in every onStartCommand is safe
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Player: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [startForeground] } }
steps:
  - { startService: Player, api: 23-25 }
  - { startForegroundService: Player, api: 26+ }
  - settle
  - stopForeground: Player
  - { startService: Player, api: 23-25 }
  - { startForegroundService: Player, api: 26+ }
  - wait: 1m
  - never: [crash, anr]
    foreground: [Player]
---
name: A service that calls startForeground only in onCreate misses the deadline of a later start
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Player: { foregroundServiceType: mediaPlayback, script: { onCreate: [startForeground] } }
steps:
  - startForegroundService: Player
  - settle
  - stopForeground: Player
  - startForegroundService: Player
  - wait: 30s
  - api: 26-32
    expect: [anr]
  - api: 33+
    expect: [crash exception=ForegroundServiceDidNotStartInTimeException]
