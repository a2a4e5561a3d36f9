name: A foreground service that is asked to stop itself is safe, however soon the request comes
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Player:
    foregroundServiceType: mediaPlayback
    script: { onStartCommand: [startForeground, { stopSelf: { ifAction: stop, ownStartId: true } }] }
steps:
  - { startService: Player, api: 23-25 }
  - { startService: { service: Player, action: stop }, api: 23-25 }
  - { startForegroundService: Player, api: 26+ }
  - { startForegroundService: { service: Player, action: stop }, api: 26+ }
  - wait: 1m
  - expect: [Player.onDestroy]
    never: [crash, anr]
---
name: A stopService that overtakes startForeground crashes the app
api: 26+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Player: { process: ":player", foregroundServiceType: mediaPlayback, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Player
  - stopService: Player
  - sometimes: [crash exception=RemoteServiceException]
