name: On Android 12, a boot start that the service does not recognise misses its deadline
about: The service enters the foreground only for an intent with a command, and the receiver's has none.
source: https://github.com/HaylLtd/cordova-background-geolocation-plugin/issues/111
api: 31
launch: false
corrections: [survivedAnr]
services: [Track]
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Track }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - wait: 10s
  - expect: [Track.onStartCommand, anr, crash exception=ForegroundServiceDidNotStartInTimeException]
