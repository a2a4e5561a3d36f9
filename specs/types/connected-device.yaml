name: From API 34 the type connectedDevice needs FOREGROUND_SERVICE_CONNECTED_DEVICE
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.NFC]
services:
  Work: { foregroundServiceType: connectedDevice }
steps:
  - startService: Work
  - startForeground: Work
  - api: 33
    foreground: [Work]
  - api: 34+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_CONNECTED_DEVICE]
    foreground: []
---
name: The type connectedDevice needs a second permission, such as NFC
source: ForegroundServiceTypePolicy
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE]
services:
  Work: { foregroundServiceType: connectedDevice }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException message=NFC]
    foreground: []
---
name: With its permissions, a connectedDevice service has no time limit
source: ForegroundServiceTypePolicy; ActiveServices.getTimeLimitedFgsType
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE
  - android.permission.NFC
services:
  Work: { foregroundServiceType: connectedDevice }
steps:
  - startService: Work
  - startForeground: Work
  - hide
  - wait: 25h
  - foreground: [Work]
---
name: Boot may start a connectedDevice service
source: ActiveServices.shouldAllowBootCompletedStart
api: 34+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE
  - android.permission.NFC
services:
  Work: { foregroundServiceType: connectedDevice, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - foreground: [Work]
