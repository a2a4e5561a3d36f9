name: Up to API 30 a second crash of the app within a minute ends that process's services for good
about: >
  Each process start erases the time of the last crash, so it takes two processes and no start in between. API 31
  keeps a time for each process name, and so has no quick crash.
source: AppErrors.handleAppCrashLocked
services:
  Helper: { process: ":helper", startResult: START_NOT_STICKY }
  Sync: { process: ":remote" }
steps:
  - startService: Helper
  - startService: Sync
  - settle
  - throw: ":helper"
  - wait: 59999ms
  - expect: [crash]
  - throw: ":remote"
  - wait: 1m
  - api: 23-30
    never: [Sync.onCreate]
  - api: 31+
    expect: [Sync.onCreate]
