name: A type that the device has no policy for is prohibited
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 34
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: fileManagement }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=InvalidForegroundServiceTypeException]
---
name: API 34 takes mediaProcessing for specialUse if the service has that type too
source: ActiveServices.setServiceForegroundInnerLocked
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Work: { foregroundServiceType: [mediaProcessing, specialUse] }
steps:
  - startService: Work
  - startForeground: Work
  - api: 34
    foreground: [Work]
  - api: 35+
    expect: [startForeground.threw exception=SecurityException message=FOREGROUND_SERVICE_MEDIA_PROCESSING]
