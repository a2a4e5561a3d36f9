name: Unbinding neither stops a started service nor calls onServiceDisconnected
source: https://github.com/mapbox/mapbox-events-android/pull/249
api: all
services: [Telemetry]
steps:
  - startService: Telemetry
  - bindService: { service: Telemetry, connection: c1 }
  - expect: [c1.onServiceConnected]
  - unbindService: c1
  - never: [c1.onServiceDisconnected]
    running: [Telemetry]
