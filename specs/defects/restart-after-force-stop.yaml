name: A force-stop logs a restart that never comes
about: >
  The process is cleaned up as after any death, and only then are its services brought down. Do not take "Scheduling
  restart" in the log for a promise.
api: 23-29
reports: [restart-after-force-stop]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - forceStop: com.example
  - wait: 1m
  - expect: [Sync.restartScheduled]
    never: [Sync.onCreate]
