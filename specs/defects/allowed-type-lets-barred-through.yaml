name: Boot may start a dataSync service if it is specialUse too
about: >
  The check asks whether any type is allowed, and not whether all are. Do not count on it: from boot, pass only
  allowed types to startForeground.
source: ActiveServices.shouldAllowBootCompletedStart
api: 35+
reports: [allowed-type-lets-barred-through]
launch: false
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_DATA_SYNC
  - android.permission.FOREGROUND_SERVICE_SPECIAL_USE
services:
  Sync: { foregroundServiceType: [dataSync, specialUse], script: { onStartCommand: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Sync }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - never: [threw]
    foreground: [Sync]
