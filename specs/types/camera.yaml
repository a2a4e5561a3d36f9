name: From API 34 the type camera needs FOREGROUND_SERVICE_CAMERA
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.CAMERA]
services:
  Work: { foregroundServiceType: camera }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_CAMERA]
    foreground: []
---
name: The type camera needs a second permission, such as CAMERA
source: ForegroundServiceTypePolicy
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_CAMERA]
services:
  Work: { foregroundServiceType: camera }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message=CAMERA]
    foreground: []
---
name: With its permissions, a camera service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CAMERA
  - android.permission.CAMERA
services:
  Work: { foregroundServiceType: camera }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: From API 34 boot may not start a camera service
about: At API 34 the reason is that its permission counts only while the app is in use.
source: ActiveServices.shouldAllowBootCompletedStart
api: 33+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CAMERA
  - android.permission.CAMERA
services:
  Work: { foregroundServiceType: camera, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - api: 33
    foreground: [Work]
  - api: 34
    expect: [startForeground.threw exception=SecurityException]
  - api: 35+
    expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message=BOOT_COMPLETED]
