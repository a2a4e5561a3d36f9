name: From API 33 the ANR comes ten seconds after the missed deadline, if the crash has not come first
source: ActiveServices.serviceForegroundTimeout
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync }
steps:
  - startForegroundService: Sync
  - settle
  - stall: ":remote"
  - wait: 39999ms
  - never: [anr]
  - wait: 1ms
  - expect: [anr]
