name: From API 34 the type location needs FOREGROUND_SERVICE_LOCATION
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.ACCESS_COARSE_LOCATION]
services:
  Work: { foregroundServiceType: location }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_LOCATION]
    foreground: []
---
name: The type location needs a second permission, such as ACCESS_COARSE_LOCATION
source: ForegroundServiceTypePolicy
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_LOCATION]
services:
  Work: { foregroundServiceType: location }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message=ACCESS_COARSE_LOCATION]
    foreground: []
---
name: With its permissions, a location service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_LOCATION
  - android.permission.ACCESS_COARSE_LOCATION
services:
  Work: { foregroundServiceType: location }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: Boot may start a location service that has ACCESS_BACKGROUND_LOCATION
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_LOCATION
  - android.permission.ACCESS_COARSE_LOCATION
  - android.permission.ACCESS_BACKGROUND_LOCATION
services:
  Work: { foregroundServiceType: location, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - foreground: [Work]
