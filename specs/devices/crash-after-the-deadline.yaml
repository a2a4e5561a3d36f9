name: On a device, a visible app outlived the ANR of a missed deadline, and then crashed
about: >
  Another report of the same app has the service brought down "after about 5 seconds", the deadline at API 26 and 27.
source: >
  https://github.com/syncthing/syncthing-android/issues/972; https://github.com/syncthing/syncthing-android/issues/1247
api: 26-27
corrections: [survivedAnr]
services: [Sync]
steps:
  - startForegroundService: Sync
  - wait: 4999ms
  - never: [anr, crash]
  - wait: 1ms
  - expect: [anr, crash exception=RemoteServiceException]
