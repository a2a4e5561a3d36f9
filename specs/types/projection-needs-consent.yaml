name: mediaProjection works only after the user has agreed to the capture
source: https://developer.android.com/about/versions/14/changes/fgs-types-required (case projection-needs-consent)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION]
services:
  Work: { foregroundServiceType: mediaProjection }
apps:
  com.other:
    consents: [mediaProjection]
    permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PROJECTION]
    services:
      OtherWork: { foregroundServiceType: mediaProjection }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException]
  - launch: com.other
  - startService: { service: OtherWork, from: com.other }
  - startForeground: OtherWork
  - expect: [startForeground.returned]
