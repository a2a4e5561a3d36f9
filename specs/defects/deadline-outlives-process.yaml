name: The startForeground deadline stops a service whose process has died
about: >
  The deadline falls in the second that the service waits for its restart. Call startForeground first thing in
  onCreate.
api: [28]
reports: [deadline-outlives-process]
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - wait: 9500ms
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 1m
  - expect: [Sync.restartScheduled]
    never: [Sync.onCreate]
