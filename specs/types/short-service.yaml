name: The type shortService needs no permission of its own, and from API 34 lasts three minutes
source: ForegroundServiceTypePolicy; ActiveServices.onShortFgsTimeout
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: shortService, script: { onTimeout: [stopSelf] } }
steps:
  - startService: Work
  - startForeground: Work
  - wait: 179999ms
  - foreground: [Work]
  - wait: 1ms
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [Work.onTimeout type=none, Work.onDestroy]
---
name: From API 35 boot may not start a short service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: shortService, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - api: 34
    foreground: [Work]
  - api: 35+
    expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message=BOOT_COMPLETED]
  - stopService: Work
