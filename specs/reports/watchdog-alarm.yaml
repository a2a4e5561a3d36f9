name: A watchdog on an inexact alarm crashes when it starts its foreground service
source: https://github.com/ekasetiawans/flutter_background_service/issues/219
api: 31-33
services: [Work]
receivers:
  Watchdog: { script: { onReceive: [{ startForegroundService: Work }] } }
steps:
  - hide
  - wait: 1m
  - broadcast: { receiver: Watchdog, cause: plain }
  - expect: [crash exception=ForegroundServiceStartNotAllowedException]
