name: A service that is stopped and then leaves the foreground loses an hour of its six
about: >
  The stop clears the time from which to charge, and stopForeground then charges from zero. This device has been up
  for an hour. Call stopForeground before the service is stopped, not after, and expect onTimeout at any time.
source: ActiveServices.maybeStopFgsTimeoutLocked; ServiceRecord.TimeLimitedFgsInfo
api: 35+
reports: [time-limit-charges-uptime]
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
  - stopService: Sync
  - stopForeground: Sync
  - startForegroundService: Sync
  - wait: 5h
  - expect: [Sync.onTimeout type=dataSync]
