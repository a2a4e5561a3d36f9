name: From target SDK 34 a foreground service without a type crashes
source: https://github.com/Dev-hwang/flutter_foreground_task/issues/198 (case missing-foreground-type)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Sync: { script: { onCreate: [startForeground] } }
apps:
  com.older:
    targetSdk: 33
    permissions: [android.permission.FOREGROUND_SERVICE]
    services:
      Legacy: { script: { onCreate: [startForeground] } }
steps:
  - launch: com.older
  - settle
  - startForegroundService: { service: Legacy, from: com.older }
  - expect: [startForeground.returned]
    never: [crash]
  - startService: Sync
  - expect:
      - startForeground.threw exception=MissingForegroundServiceTypeException
      - crash exception=MissingForegroundServiceTypeException
  # It is restarted in the background, where it may not go foreground at all.
  - wait: 1m
  - expect: [crash]
