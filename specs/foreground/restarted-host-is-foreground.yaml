name: From API 26 the new host of a restarted foreground service counts as foreground at once
about: So the starts that it makes are not delayed, although the new instance has not called startForeground.
source: ActiveServices.realStartServiceLocked
maxStartingBackground: 1
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync }
  A: { process: ":a" }
  B: { process: ":b" }
steps:
  - startService: Sync
  - settle
  - startForeground: Sync
  - hide: com.example
  - kill: ":remote"
  - wait: 1s
  - startService: { service: A, from: ":remote" }
  - startService: { service: B, from: ":remote" }
  - api: 23-25
    expect: [A.onCreate]
    never: [B.onCreate]
  - api: 26+
    count: { A.onCreate: 1, B.onCreate: 1 }
