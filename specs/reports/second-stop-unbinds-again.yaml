name: An activity that waits for onServiceDisconnected to clear its flag unbinds twice
source: https://github.com/pires/android-obd-reader/issues/22
api: all
services: [Gateway]
steps:
  - bindService: { service: Gateway, connection: c1, context: activity }
  - expect: [c1.onServiceConnected]
  - unbindService: { connection: c1, context: activity }
  - never: [c1.onServiceDisconnected]
  - unbindService: { connection: c1, context: activity }
  - expect: [unbindService.threw exception=IllegalArgumentException message="Service not registered"]
