name: Below target SDK 28 startForeground needs no permission
targetSdk: 27
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - startForeground: Sync
  - expect: [startForeground.returned]
