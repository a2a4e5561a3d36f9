name: A player that left the foreground when another app took over cannot enter it again
source: https://github.com/VishnuSanal/DialogMusicPlayer/issues/42
api: 31+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Player: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [startForeground] } }
apps:
  com.other: {}
steps:
  - startForegroundService: Player
  - foreground: [Player]
  - hide
  - launch: com.other
  - wait: 30s
  - stopForeground: Player
  - settle
  - startForeground: Player
  - expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException]
