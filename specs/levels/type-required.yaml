name: From API 34 a foreground service needs a type
source: ActiveServices.validateForegroundServiceType
api: all
permissions: [android.permission.FOREGROUND_SERVICE]
services: [Sync]
steps:
  - startService: Sync
  - startForeground: Sync
  - api: 23-33
    foreground: [Sync]
  - api: 34+
    expect: [startForeground.threw exception=MissingForegroundServiceTypeException]
