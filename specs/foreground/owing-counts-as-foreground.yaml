name: A process counts as foreground while its service still owes startForeground
about: So the starts that it makes are not delayed.
source: ActiveServices.updateServiceForegroundLocked
api: 26+
maxStartingBackground: 1
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync }
  A: { process: ":a" }
  B: { process: ":b" }
steps:
  - startForegroundService: Sync
  - settle
  - hide: com.example
  - startService: { service: A, from: ":remote" }
  - startService: { service: B, from: ":remote" }
  - count: { A.onCreate: 1, B.onCreate: 1 }
  - startForeground: Sync
