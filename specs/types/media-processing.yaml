name: The type mediaProcessing is unknown at API 34, and from 35 needs FOREGROUND_SERVICE_MEDIA_PROCESSING
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: mediaProcessing }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34
    expect: [startForeground.threw exception=InvalidForegroundServiceTypeException]
  - api: 35+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_MEDIA_PROCESSING]
    foreground: []
---
name: From API 35 a mediaProcessing service gets onTimeout after six hours, and crashes 10 s later if it runs on
source: ActiveServices.onFgsTimeout; ActiveServices.onFgsCrashTimeout
api: 35+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PROCESSING]
services:
  Work: { foregroundServiceType: mediaProcessing, startResult: START_NOT_STICKY }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 21599999ms
  - never: [onTimeout]
  - wait: 1ms
  - expect: [Work.onTimeout type=mediaProcessing]
  - wait: 9999ms
  - foreground: [Work]
  - wait: 1ms
  - expect: [crash exception=ForegroundServiceDidNotStopInTimeException]
---
name: Boot may not start a mediaProcessing service
source: ActiveServices.shouldAllowBootCompletedStart
api: 35+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PROCESSING]
services:
  Work: { foregroundServiceType: mediaProcessing, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message=BOOT_COMPLETED]
