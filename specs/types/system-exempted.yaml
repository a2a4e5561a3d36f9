name: From API 34 the type systemExempted needs FOREGROUND_SERVICE_SYSTEM_EXEMPTED
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.SCHEDULE_EXACT_ALARM]
services:
  Work: { foregroundServiceType: systemExempted }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_SYSTEM_EXEMPTED]
    foreground: []
---
name: The type systemExempted needs a second permission, such as SCHEDULE_EXACT_ALARM
source: ForegroundServiceTypePolicy
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SYSTEM_EXEMPTED]
services:
  Work: { foregroundServiceType: systemExempted }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message=SCHEDULE_EXACT_ALARM]
    foreground: []
---
name: With its permissions, a systemExempted service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_SYSTEM_EXEMPTED
  - android.permission.SCHEDULE_EXACT_ALARM
services:
  Work: { foregroundServiceType: systemExempted }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: Boot may start a systemExempted service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_SYSTEM_EXEMPTED
  - android.permission.SCHEDULE_EXACT_ALARM
services:
  Work: { foregroundServiceType: systemExempted, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - foreground: [Work]
