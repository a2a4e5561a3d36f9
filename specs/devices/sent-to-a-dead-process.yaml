name: On devices, a service that was sent to a dead process was scheduled twice
about: Seen five times, on Android 5 to 8.0, each time after "Application dead when creating service".
source: https://github.com/chr56/Phonograph_Plus/issues/141
api: [23, 26]
reports: [double-restart]
services:
  Earlier: { process: ":remote", startResult: START_NOT_STICKY }
  Sync: { process: ":remote" }
steps:
  - startService: Earlier
  - settle
  - stopService: Earlier
  - settle
  - kill: ":remote"
  - startService: Sync
  - sometimes: [Sync.restartScheduled delay=1000, Sync.restartScheduled delay=4000]
