name: Besides its own permission, connectedDevice needs one that gives access to some device
source: >
  https://developer.android.com/about/versions/14/changes/fgs-types-required (case
  connected-device-needs-a-further-permission)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE]
services:
  Work: { foregroundServiceType: connectedDevice }
apps:
  com.other:
    permissions:
      - android.permission.FOREGROUND_SERVICE
      - android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE
      - android.permission.BLUETOOTH_SCAN
    services:
      OtherWork: { foregroundServiceType: connectedDevice }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.threw exception=SecurityException]
  - launch: com.other
  - startService: { service: OtherWork, from: com.other }
  - startForeground: OtherWork
  - expect: [startForeground.returned]
