name: From API 34 the type mediaProjection needs FOREGROUND_SERVICE_MEDIA_PROJECTION
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.CAPTURE_VIDEO_OUTPUT]
services:
  Work: { foregroundServiceType: mediaProjection }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_MEDIA_PROJECTION]
    foreground: []
---
name: The type mediaProjection needs a second permission, such as CAPTURE_VIDEO_OUTPUT
source: ForegroundServiceTypePolicy
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION]
services:
  Work: { foregroundServiceType: mediaProjection }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message=CAPTURE_VIDEO_OUTPUT]
    foreground: []
---
name: With its permissions, a mediaProjection service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION
  - android.permission.CAPTURE_VIDEO_OUTPUT
services:
  Work: { foregroundServiceType: mediaProjection }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: From API 35 boot may not start a mediaProjection service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION
  - android.permission.CAPTURE_VIDEO_OUTPUT
services:
  Work: { foregroundServiceType: mediaProjection, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - api: 34
    foreground: [Work]
  - api: 35+
    expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message=BOOT_COMPLETED]
