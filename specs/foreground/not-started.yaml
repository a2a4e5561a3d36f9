name: startForeground does not make a bound service started
source: Javadoc (API 34) Service#startForeground (case doc-foreground-is-not-started)
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - startForeground: Sync
  - unbindService: c1
  - expect: [startForeground.returned, Sync.onDestroy]
