name: On devices, an app lost its service a minute after it went to the back, and its next start was refused
about: The stop came after 60,750 ms on one device. On another, a start was refused after 60,125 ms.
source: https://github.com/adamoutler/cossh (full_logcat.txt); https://github.com/Xed-Editor/Xed-Editor/issues/1042
api: [34, 36]
targetSdk: 28
services: [Sync]
steps:
  - startService: Sync
  - hide
  - wait: 59999ms
  - running: [Sync]
  - wait: 126ms
  - startService: Sync
  - expect: [startService.threw exception=BackgroundServiceStartNotAllowedException]
    running: []
---
name: On a device, locking the screen had the same effect
source: the account of a log in a public repository
api: 34
services: [Sync]
steps:
  - startService: Sync
  - screenOff
  - wait: 59s
  - running: [Sync]
  - wait: 1s
  - expect: [Sync.onDestroy]
