name: On a device, an app that targets 31 was refused a foreground start in the background
source: https://github.com/syncthing/syncthing-android/issues/1875
api: 31-33
targetSdk: 31
services: [Sync]
steps:
  - hide
  - wait: 5m
  - startForegroundService: Sync
  - expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
