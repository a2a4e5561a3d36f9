name: A sticky service that the time limit crashed is restarted with a null intent, and crashes again
source: https://github.com/Catfriend1/syncthing-android/issues/1264
api: 35+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
batteryExempt: true
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - hide
  - wait: 361m
  - expect:
      - crash exception=ForegroundServiceDidNotStopInTimeException
      - Sync.onStartCommand intent=null
      - crash message="Time limit already exhausted for foreground service type dataSync"
  - forceStop
