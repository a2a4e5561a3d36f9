name: At API 36 a foreground callback cancels the timer of a background one
about: >
  At API 35 the old timer still fires and raises the ANR. At 36 only the one that is set again too late is left.
source: AnrTimer.start
api: 35+
targetSdk: 25
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - stall: ":remote"
  - hide
  - startService: Sync
  - launch
  - wait: 1s
  - startService: Sync
  - wait: 5s
  - startService: Sync
  - wait: 200s
  - api: 35
    expect: [anr]
  - api: 36
    never: [anr]
  - resume: ":remote"
