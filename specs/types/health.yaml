name: From API 34 the type health needs FOREGROUND_SERVICE_HEALTH
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.ACTIVITY_RECOGNITION]
services:
  Work: { foregroundServiceType: health }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_HEALTH]
    foreground: []
---
name: The type health needs a second permission, such as ACTIVITY_RECOGNITION
source: ForegroundServiceTypePolicy
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_HEALTH]
services:
  Work: { foregroundServiceType: health }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message=ACTIVITY_RECOGNITION]
    foreground: []
---
name: With its permissions, a health service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_HEALTH
  - android.permission.ACTIVITY_RECOGNITION
services:
  Work: { foregroundServiceType: health }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: Boot may start a health service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_HEALTH
  - android.permission.ACTIVITY_RECOGNITION
services:
  Work: { foregroundServiceType: health, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - foreground: [Work]
