name: A delayed start that is released during a clean-up is left without a process
about: >
  The death of Brief frees the only slot while the dead process is still on file, so no new one is started for Late.
  Start work that matters from the foreground, or schedule it as a job.
api: 23-29
reports: [stranded-delayed-start]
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
  - unbindService: c1
  - settle
  - kill: ":remote"
  - wait: 1h
  - never: [Late.onCreate]
    pending: [Late]
