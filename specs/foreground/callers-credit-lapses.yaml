name: A service may enter the foreground on its caller's credit for ten seconds
source: ActiveServices.setServiceForegroundInnerLocked
api: 31+
targetSdk: 33
permissions: [android.permission.FOREGROUND_SERVICE]
services: [Early, Late]
steps:
  - startService: Early
  - startService: Late
  - hide: com.example
  - wait: 10s
  - startForeground: Early
  - stopForeground: Early
  - count: { startForeground.returned: 1 }
  - wait: 1ms
  - startForeground: Late
  - expect: [startForeground.threw exception=ForegroundServiceStartNotAllowedException]
