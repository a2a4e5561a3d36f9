name: From API 33 the right to start a foreground service passes down a chain of bindings
source: ActiveServices.shouldAllowFgsStartForegroundLocked
api: 31+
services: {}
apps:
  com.first: { services: { First: { exported: true } } }
  com.second: { services: { Second: { exported: true } } }
  com.third:
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
    services:
      Third: { exported: true }
      Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - bindService: { service: First, connection: c1 }
  - bindService: { service: Second, connection: c2, from: First }
  - bindService: { service: Third, connection: c3, from: Second }
  - settle
  - startForegroundService: { service: Sync, from: Third }
  - api: 31-32
    expect: [threw exception=ForegroundServiceStartNotAllowedException]
  - api: 33+
    foreground: [Sync]
