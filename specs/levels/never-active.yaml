name: What becomes of a sticky service that restarts into an app that has never been active
about: >
  It is stopped at once at API 27 to 33, after a minute from 35, and on the other levels not at all.
source: OomAdjuster.updateUidsLSP
api: all
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - hide
  - kill: com.example
  - kill: ":remote"
  - wait: 1s
  - api: 27-33
    running: []
  - api: [23-26, 34+]
    running: [Sync]
  - wait: 1m
  - api: [23-26, 34]
    running: [Sync]
  - api: 35+
    expect: [Sync.onDestroy]
