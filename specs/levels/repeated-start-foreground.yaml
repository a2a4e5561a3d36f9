name: From API 33 a repeated startForeground looks at the app anew at once
about: >
  Before, it is not looked at again within ten seconds of a refusal, even if it has come to the top.
source: ActiveServices.setServiceForegroundInnerLocked
api: 31+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync }
steps:
  - startService: Sync
  - startForeground: Sync
  - stopForeground: Sync
  - hide
  - wait: 6s
  - startForeground: Sync
  - expect: [threw exception=ForegroundServiceStartNotAllowedException]
  - launch
  - startForeground: Sync
  - api: 31-32
    expect: [threw exception=ForegroundServiceStartNotAllowedException]
  - api: 33+
    foreground: [Sync]
