name: An ordinary broadcast wakes the process, but the app still counts as idle and its plain start is refused
source: https://developer.android.com/about/versions/oreo/background (case plain-broadcast-may-not-start-service)
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE]
services: [Work]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [Wake.onReceive, startService.threw exception=BackgroundServiceStartNotAllowedException]
    never: [onCreate]
