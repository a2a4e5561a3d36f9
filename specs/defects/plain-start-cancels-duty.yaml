name: A plain start lifts the duty to call startForeground
about: >
  The record keeps only whether its latest start was a foreground one. Call startForeground for every foreground
  start: a test that mixes both calls can hide a missing one.
api: 26+
reports: [plain-start-cancels-duty]
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startForegroundService: Sync
  - startService: Sync
  - resume: ":remote"
  - wait: 1m
  - expect: [Sync.onStartCommand startId=2]
    never: [anr, crash]
