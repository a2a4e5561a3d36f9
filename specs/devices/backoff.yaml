name: On devices, each quick death made the next restart four times as late
source: https://github.com/JakeWharton/ProcessPhoenix/pull/69 (Android 11)
api: [28, 30, 34]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 2s
  - kill: ":remote"
  - wait: 5s
  - kill: ":remote"
  - wait: 17s
  - kill: ":remote"
  - wait: 65s
  - kill: ":remote"
  - wait: 257s
  - kill: ":remote"
  - expect:
      - restartScheduled delay=1s
      - restartScheduled delay=4s
      - restartScheduled delay=16s
      - restartScheduled delay=64s
      - restartScheduled delay=256s
      - restartScheduled delay=1024s
