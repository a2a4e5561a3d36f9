name: From API 33 restarts move up when those before them have been brought forward
source: ActiveServices.rescheduleServiceRestartIfPossibleLocked
services:
  Sync: { process: ":remote" }
  Upload: { process: ":remote" }
  Third: { process: ":third" }
steps:
  - startService: Sync
  - startService: Upload
  - startService: Third
  - settle
  - kill: ":remote"
  - settle
  - kill: ":third"
  - expect: [Third.restartScheduled delay=21s]
  - wait: 1s
  - api: 33+
    expect: [Third.restartScheduled, Third.onCreate]
  - api: 23-32
    wait: 19999ms
  - api: 23-32
    never: [Third.restartScheduled, Third.onCreate]
  - api: 23-32
    wait: 1ms
  - api: 23-32
    expect: [Third.onCreate]
