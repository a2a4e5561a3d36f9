name: The second service that boot starts may have a barred type
about: >
  The first start flags the process as foreground, so the second is not put down to boot. Test each service that boot
  starts on its own: another can hide that its type is barred.
source: ActiveServices.shouldAllowFgsStartForegroundNoBindingCheckLocked; ActiveServices.shouldAllowBootCompletedStart
api: 35+
reports: [second-start-passes-boot]
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_DATA_SYNC
  - android.permission.FOREGROUND_SERVICE_SPECIAL_USE
services:
  Socket: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
  Sync: { foregroundServiceType: dataSync, script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Socket }, { startForegroundService: Sync }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - never: [threw]
    foreground: [Socket, Sync]
