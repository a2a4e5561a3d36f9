name: From API 35 a dataSync service has six hours, and ten seconds to stop
source: ActiveServices.onFgsTimeout; ActiveServices.onFgsCrashTimeout
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Sync
  - settle
  - hide
  - wait: 21599999ms
  - never: [Sync.onTimeout]
  - wait: 1ms
  - api: 35+
    expect: [Sync.onTimeout type=dataSync]
  - wait: 9999ms
  - never: [crash]
  - wait: 1ms
  - api: 34
    never: [crash]
    foreground: [Sync]
  - api: 35+
    expect: [crash exception=ForegroundServiceDidNotStopInTimeException]
  - forceStop
