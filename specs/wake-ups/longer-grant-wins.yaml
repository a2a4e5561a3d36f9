name: A later grant replaces the permit if it ends later
source: FgsTempAllowList.add
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers: [Wake]
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 5s
  - broadcast: { receiver: Wake, cause: push }
  - wait: 19999ms
  - startForegroundService: Sync
  - foreground: [Sync]
