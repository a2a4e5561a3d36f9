name: On devices, a second crash put the restart off by half an hour, or on an old one ended it
source: https://github.com/Bob0111/microg-log (logcat.txt, Android 14); a log of Android 4.4 in a public repository
api: [23, 34]
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { process: ":remote", foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - startService: Sync
  - settle
  - throw: { from: ":remote" }
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1000, Sync.onCreate]
  - throw: { from: ":remote" }
  - api: 23
    never: [Sync.restartScheduled]
  - api: 34
    expect: [Sync.restartScheduled delay=1800000]
