name: A backup that takes over six hours is crashed by the system
source: https://github.com/seedvault-app/seedvault/issues/795
api: 35+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Backup:
    foregroundServiceType: dataSync
    startResult: START_NOT_STICKY
    script: { onStartCommand: [startForeground] }
steps:
  - startForegroundService: Backup
  - settle
  - hide
  - wait: 361m
  - expect: [crash message="A foreground service of type dataSync did not stop within its timeout"]
