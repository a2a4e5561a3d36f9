name: From target 34, passing no type on purpose is invalid, while having none to fall back on is reported as missing
source: android.app.Service#startForeground(int, Notification, int) (Javadoc) (case type-none-is-invalid)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: mediaPlayback }
apps:
  com.other:
    permissions: [android.permission.FOREGROUND_SERVICE]
    services: [OtherWork]
steps:
  - startService: Work
  - startForeground: { service: Work, type: [] }
  - expect: [startForeground.threw exception=InvalidForegroundServiceTypeException]
  - launch: com.other
  - startService: { service: OtherWork, from: com.other }
  - startForeground: OtherWork
  - expect: [startForeground.threw exception=MissingForegroundServiceTypeException]
