name: From API 35 a type whose time is spent is refused until the user returns
source: ActiveServices.setServiceForegroundInnerLocked
api: 34+
batteryExempt: true
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onTimeout: [stopSelf] } }
steps:
  - startService: Sync
  - startForeground: Sync
  - hide
  - wait: 6h
  - startService: Sync
  - settle
  - startForeground: Sync
  - api: 34
    never: [threw]
  - api: 35+
    expect: [Sync.onTimeout, startForeground.threw message="Time limit already exhausted"]
  - launch
  - startForeground: Sync
  - never: [threw]
    foreground: [Sync]
