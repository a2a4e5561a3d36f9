name: An app that is exempt from battery optimisation may start services at any time, and keeps them
source: ActivityManagerService.appServicesRestrictedInBackgroundLocked
api: 26+
launch: false
batteryExempt: true
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: Sync }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - wait: 1h
  - running: [Sync]
---
name: The battery exemption does not make an app count as in use
source: ActiveServices.shouldAllowFgsWhileInUsePermissionLocked
api: 34+
launch: false
batteryExempt: true
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CAMERA
  - android.permission.CAMERA
services:
  Film: { foregroundServiceType: camera, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: Film }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [startForegroundService.returned, startForeground.threw exception=SecurityException]
---
name: An exempt app may start any type from boot, but has the same time limit
about: The exemption is found before the permit, so the start is not put down to boot.
source: ActiveServices.shouldAllowFgsStartForegroundNoBindingCheckLocked; ActiveServices.onFgsTimeout
api: 35+
launch: false
batteryExempt: true
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground], onTimeout: [stopSelf] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Sync }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - foreground: [Sync]
  - wait: 6h
  - expect: [Sync.onTimeout type=dataSync]
---
name: The battery exemption stands in for the second permission of systemExempted
source: ActiveServices.SystemExemptedFgsTypePermission
api: 34+
batteryExempt: true
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SYSTEM_EXEMPTED]
services:
  Guard: { foregroundServiceType: systemExempted }
steps:
  - startService: Guard
  - startForeground: Guard
  - foreground: [Guard]
