name: The startForeground deadline stops a service whose process has died
about: >
  The deadline falls in the second that the service waits for its restart. Call startForeground first thing in
  onCreate.
api: 26-32
reports: [deadline-outlives-process]
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - { api: 26-27, wait: 4500ms }
  - { api: 28-32, wait: 9500ms }
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 1m
  - expect: [Sync.restartScheduled]
    never: [Sync.onCreate]
