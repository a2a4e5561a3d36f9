name: From API 34 the type mediaPlayback needs FOREGROUND_SERVICE_MEDIA_PLAYBACK
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: mediaPlayback }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_MEDIA_PLAYBACK]
    foreground: []
---
name: With its permissions, a mediaPlayback service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: From API 35 boot may not start a mediaPlayback service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - api: 34
    foreground: [Work]
  - api: 35+
    expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message=BOOT_COMPLETED]
