name: One foreground service spares all of an app's processes from a swipe
source: ActivityStackSupervisor.cleanUpRemovedTaskLocked; ActivityTaskSupervisor.killTaskProcessesIfPossible
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Player: { process: ":player", foregroundServiceType: mediaPlayback, script: { onStartCommand: [startForeground] } }
steps:
  - startService: Player
  - foreground: [Player]
  - swipe
  - stopService: Player
  - never: [processDied]
    processes: [com.example, ":player"]
---
name: A swiped process that a visible app has bound dies when that app lets go
source: ActivityManagerService.applyOomAdjLocked (waitingToKill); OomAdjuster.applyOomAdjLSP
api: all
services:
  Api: { exported: true }
apps:
  com.client: {}
steps:
  - launch: com.client
  - bindService: { service: Api, connection: c1, from: com.client }
  - expect: [c1.onServiceConnected]
  - swipe
  - wait: 1m
  - never: [processDied]
  - unbindService: { connection: c1, from: com.client }
  - expect: [processDied reason=taskRemoved]
