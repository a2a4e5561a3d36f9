name: From API 34 the type phoneCall needs FOREGROUND_SERVICE_PHONE_CALL
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.MANAGE_OWN_CALLS]
services:
  Work: { foregroundServiceType: phoneCall }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_PHONE_CALL]
    foreground: []
---
name: The type phoneCall needs a second permission, such as MANAGE_OWN_CALLS
source: ForegroundServiceTypePolicy
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_PHONE_CALL]
services:
  Work: { foregroundServiceType: phoneCall }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message=MANAGE_OWN_CALLS]
    foreground: []
---
name: With its permissions, a phoneCall service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_PHONE_CALL
  - android.permission.MANAGE_OWN_CALLS
services:
  Work: { foregroundServiceType: phoneCall }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: From API 35 boot may not start a phoneCall service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_PHONE_CALL
  - android.permission.MANAGE_OWN_CALLS
services:
  Work: { foregroundServiceType: phoneCall, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - api: 34
    foreground: [Work]
  - api: 35+
    expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message=BOOT_COMPLETED]
