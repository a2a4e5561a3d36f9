name: systemExempted is refused to an ordinary app and open to one with an exact-alarm permission
source: >
  https://developer.android.com/about/versions/14/changes/fgs-types-required (case system-exempted-serves-alarm-apps)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SYSTEM_EXEMPTED]
services:
  Work: { foregroundServiceType: systemExempted }
apps:
  com.other:
    permissions:
      - android.permission.FOREGROUND_SERVICE
      - android.permission.FOREGROUND_SERVICE_SYSTEM_EXEMPTED
      - android.permission.USE_EXACT_ALARM
    services:
      OtherWork: { foregroundServiceType: systemExempted }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw]
  - launch: com.other
  - startService: { service: OtherWork, from: com.other }
  - startForeground: OtherWork
  - expect: [startForeground.returned]
