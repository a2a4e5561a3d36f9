name: At API 27 to 33 a sticky service that restarts into a new idle uid is stopped at once
about: At API 34 alone a uid that was never active is left alone, so the service keeps running.
source: OomAdjuster.updateUidsLSP
api: 27-34
services:
  Sync: {}
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: com.example
  - wait: 1s
  - api: 27-33
    expect: [Sync.onCreate, Sync.onDestroy]
  - wait: 5m
  - api: 34
    expect: [Sync.onCreate]
    never: [Sync.onDestroy]
