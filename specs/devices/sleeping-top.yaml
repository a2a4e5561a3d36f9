name: On devices, startService threw in an activity's onCreate, with the uid "TPSL idle"
source: https://github.com/AndroidCSIDE/ACSIDE/issues/167; https://github.com/kontalk/androidclient/issues/1272
api: [28, 34, 36]
launch: false
services: [Sync]
steps:
  - screenOff
  - launch
  - settle
  - startService: Sync
  - expect: [startService.threw exception=IllegalStateException]
