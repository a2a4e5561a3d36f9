name: From API 34 the type specialUse needs FOREGROUND_SERVICE_SPECIAL_USE
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: specialUse }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_SPECIAL_USE]
    foreground: []
---
name: With its permissions, a specialUse service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Work: { foregroundServiceType: specialUse }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: Boot may start a specialUse service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Work: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - foreground: [Work]
