name: A pending intent fired from a notification lets the app start an ordinary service
source: https://developer.android.com/about/versions/oreo/background (case notification-allows-plain-start)
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE]
services: [Work]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: notification }
  - expect: [Wake.onReceive, startService.returned, onStartCommand]
