name: Just after Home a foreground start still passes, but from API 34 location is refused to it
source: ActiveServices.shouldAllowFgsWhileInUsePermissionLocked; ForegroundServiceTypePolicy.RegularPermission
api: 33+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_LOCATION
  - android.permission.ACCESS_FINE_LOCATION
services:
  Track: { foregroundServiceType: location, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
steps:
  - hide
  - wait: 2s
  - startForegroundService: Track
  - api: 33
    foreground: [Track]
  - api: 34+
    expect: [startForegroundService.returned, startForeground.threw exception=SecurityException]
---
name: A service remembers that its app was in use when it was started
source: ActiveServices.setFgsRestrictionLocked
api: 34+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_LOCATION
  - android.permission.ACCESS_FINE_LOCATION
services:
  Track: { foregroundServiceType: location }
steps:
  - startForegroundService: Track
  - hide
  - wait: 8s
  - startForeground: Track
  - foreground: [Track]
