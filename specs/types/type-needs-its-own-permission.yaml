name: From target 34 each type needs its own permission
about: An app that targets 33 gets by without.
source: https://developer.android.com/about/versions/14/changes/fgs-types-required (case type-needs-its-own-permission)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: mediaPlayback }
apps:
  com.other:
    targetSdk: 33
    permissions: [android.permission.FOREGROUND_SERVICE]
    services:
      OtherWork: { foregroundServiceType: mediaPlayback }
steps:
  - startService: Work
  - startForeground: { service: Work, type: [mediaPlayback] }
  - expect: [startForeground.threw exception=SecurityException]
  - launch: com.other
  - startService: { service: OtherWork, from: com.other }
  - startForeground: { service: OtherWork, type: [mediaPlayback] }
  - expect: [startForeground.returned]
