name: From API 34 a screen-capture service that enters the foreground before the user consents crashes
source: https://github.com/Dev-hwang/flutter_foreground_task/issues/226; ForegroundServiceTypePolicy
api: 33+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION]
services:
  Caster:
    foregroundServiceType: mediaProjection
    startResult: START_NOT_STICKY
    script: { onCreate: [startForeground] }
steps:
  - startForegroundService: Caster
  - api: 33
    foreground: [Caster]
  - api: 34+
    expect: [crash exception=SecurityException]
  - forceStop
---
name: Once the user has consented, the same call succeeds
source: ForegroundServiceTypePolicy; ActiveServices.validateForegroundServiceType
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION]
services:
  Caster: { foregroundServiceType: mediaProjection }
steps:
  - startService: Caster
  - startForeground: Caster
  - expect: [startForeground.threw exception=SecurityException]
  - consent: mediaProjection
  - startForeground: Caster
  - foreground: [Caster]
