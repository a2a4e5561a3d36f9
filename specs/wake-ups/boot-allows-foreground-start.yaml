name: The boot broadcast lets an app start a foreground service of a type that is not barred
source: >
  https://developer.android.com/develop/background-work/services/fgs/restrictions-bg-start (case
  boot-allows-foreground-start)
api: 31+
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE
  - android.permission.CHANGE_WIFI_STATE
services:
  Work: { foregroundServiceType: connectedDevice, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
receivers:
  Wake: { script: { onReceive: [{ startForegroundService: { service: Work, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: boot }
  - expect: [Wake.onReceive, startForegroundService.returned, onStartCommand, startForeground.returned]
    never: [threw, crash]
