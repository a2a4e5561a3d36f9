name: A service that leaves the foreground before it is stopped keeps its six hours
api: 35+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync:
    process: ":remote"
    foregroundServiceType: dataSync
    script: { onStartCommand: [startForeground], onTimeout: [stopForeground, stopSelf] }
steps:
  - bindService: { service: Sync, connection: c1 }
  - startForegroundService: Sync
  - settle
  - stopForeground: Sync
  - stopService: Sync
  - startForegroundService: Sync
  - wait: 21599999ms
  - never: [Sync.onTimeout]
  - wait: 1ms
  - expect: [Sync.onTimeout]
