name: An update ends a sticky foreground service without onDestroy, and nothing restarts it
source: PackageFreezer; ActivityManagerService.killApplication; ActivityManagerService.forceStopPackageLocked
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - startService: Sync
  - foreground: [Sync]
  - update
  - wait: 1h
  - expect: [processDied]
    never: [Sync.onDestroy, Sync.onCreate]
    processes: []
