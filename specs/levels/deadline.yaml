name: The time for startForeground is 5 seconds at API 26 and 27, 10 up to 32, and then 30
about: >
  From API 33 the ANR waits another ten seconds, so the crash comes first. Before 26 there is only startService.
source: ActiveServices.serviceForegroundTimeout
api: all
services:
  Sync: { process: ":remote" }
steps:
  - api: 26+
    startForegroundService: Sync
  - api: 23-25
    startService: Sync
  - wait: 5s
  - api: 26-27
    expect: [anr]
    started: []
  - api: [23-25, 28+]
    started: [Sync]
  - wait: 5s
  - api: 28-32
    expect: [anr]
    started: []
  - api: [23-25, 33+]
    started: [Sync]
  - wait: 20s
  - api: 23-25
    started: [Sync]
  - api: 33+
    expect: [crash]
    never: [anr]
    started: []
