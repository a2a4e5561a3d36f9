name: A foreground start that needs a new process keeps the uid active for a while
about: >
  The temporary allowlist lasts 10 seconds at API 28 to 32 and 30 from API 33. The minute in the background begins after it.
source: ActiveServices.bringUpServiceLocked
api: 28+
services: {}
apps:
  com.other:
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
    services:
      Sync: { exported: true, foregroundServiceType: dataSync, script: { onStartCommand: [startForeground, stopForeground] } }
steps:
  - startForegroundService: Sync
  - api: 28-32
    wait: 69999ms
  - api: 33+
    wait: 89999ms
  - expect: [Sync.onStartCommand]
    never: [Sync.onDestroy]
  - wait: 1ms
  - expect: [Sync.onDestroy]
