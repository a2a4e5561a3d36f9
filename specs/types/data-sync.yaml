name: From API 34 the type dataSync needs FOREGROUND_SERVICE_DATA_SYNC
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: dataSync }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_DATA_SYNC]
    foreground: []
---
name: From API 35 a dataSync service gets onTimeout after six hours, and crashes 10 s later if it runs on
source: ActiveServices.onFgsTimeout; ActiveServices.onFgsCrashTimeout
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Work: { foregroundServiceType: dataSync, startResult: START_NOT_STICKY }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 21599999ms
  - never: [onTimeout]
  - wait: 1ms
  - api: 35+
    expect: [Work.onTimeout type=dataSync]
  - wait: 9999ms
  - foreground: [Work]
  - wait: 1ms
  - api: 34
    never: [onTimeout]
    foreground: [Work]
  - api: 35+
    expect: [crash exception=ForegroundServiceDidNotStopInTimeException]
---
name: From API 35 boot may not start a dataSync service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Work: { foregroundServiceType: dataSync, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - api: 34
    foreground: [Work]
  - api: 35+
    expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException message=BOOT_COMPLETED]
