name: From API 26 a process that the system has marked as killed is given no ANR
about: >
  The stop orders a crash, which finds the process dead and marks it. Upload's deadline then passes in silence.
source: AppErrors.appNotResponding
api: 26-32
services:
  Sync: { process: ":remote" }
  Upload: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - startForegroundService: Upload
  - settle
  - kill: ":remote"
  - stopService: Sync
  - advance: 10s
  - never: [anr]
    sometimes: [crash]
