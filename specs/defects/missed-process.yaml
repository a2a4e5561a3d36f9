name: A force-stop can start a process that the next force-stop does not find
about: >
  The force-stop frees the only slot, a process is started for the delayed service, and the clean-up of the old
  process drops the record of the new one. Do not count on a force-stop to end every process of the app.
api: 23-25
reports: [missed-process]
maxStartingBackground: 1
targetSdk: 23
services:
  First: { process: ":first" }
  Late: { process: ":remote" }
  Bound: { process: ":remote" }
  Brief: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - hide: com.example
  - startService: First
  - startService: Late
  - stall: ":remote"
  - bindService: { service: Bound, connection: c1 }
  - run: ":remote"
  - startService: Brief
  - resume: ":remote"
  - settle
  - stopService: First
  - expect: [First.onDestroy]
  - forceStop: com.example
  - expect: [Late.processStarted]
  - { forceStop: com.example, intended: true }
  - never: [processDied]
    processes: [":remote"]
