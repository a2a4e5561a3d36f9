name: With ACCESS_BACKGROUND_LOCATION, a location service may start just after Home
source: ForegroundServiceTypePolicy.RegularPermission; PermissionPolicyService.addPermissionAppOp
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_LOCATION
  - android.permission.ACCESS_FINE_LOCATION
  - android.permission.ACCESS_BACKGROUND_LOCATION
services:
  Track: { foregroundServiceType: location, script: { onStartCommand: [startForeground] } }
steps:
  - hide
  - wait: 2s
  - startForegroundService: Track
  - foreground: [Track]
---
name: The camera, the microphone and the body sensors have background partners too
source: ForegroundServiceTypePolicy.RegularPermission; PermissionPolicyService.addPermissionAppOp
api: 34-35
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CAMERA
  - android.permission.FOREGROUND_SERVICE_MICROPHONE
  - android.permission.FOREGROUND_SERVICE_HEALTH
  - android.permission.CAMERA
  - android.permission.BACKGROUND_CAMERA
  - android.permission.RECORD_AUDIO
  - android.permission.RECORD_BACKGROUND_AUDIO
  - android.permission.BODY_SENSORS
  - android.permission.BODY_SENSORS_BACKGROUND
services:
  Watch: { foregroundServiceType: [camera, microphone, health], script: { onStartCommand: [startForeground] } }
steps:
  - hide
  - wait: 2s
  - startForegroundService: Watch
  - foreground: [Watch]
---
name: A partner does not stand in for the permission itself
source: ForegroundServiceTypePolicy
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_LOCATION
  - android.permission.ACCESS_BACKGROUND_LOCATION
services:
  Track: { foregroundServiceType: location }
steps:
  - startService: Track
  - startForeground: Track
  - expect: [startForeground.threw exception=SecurityException]
