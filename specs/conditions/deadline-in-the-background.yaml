name: From API 30 a hidden app that misses its deadline crashes before the ANR can kill it
about: Up to API 29 the ANR is handled on the thread that would send the order to crash, and kills a hidden app first.
source: ActiveServices.serviceForegroundTimeout; AnrHelper.appNotResponding
api: 28-32
corrections: [survivedAnr]
services:
  Sync: { process: ":remote" }
steps:
  - startForegroundService: Sync
  - hide
  - wait: 10s
  - api: 28-29
    expect: [anr, processDied reason=anr]
    never: [crash]
  - api: 30-32
    expect: [anr, crash exception=RemoteServiceException]
---
name: A hidden app whose service is bound gets no order to crash, so the ANR kills it
source: ActiveServices.serviceForegroundTimeout; ActiveServices.bringDownServiceIfNeededLocked
api: 28-32
corrections: [survivedAnr]
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - startForegroundService: Sync
  - hide
  - wait: 10s
  - expect: [anr, processDied reason=anr]
    never: [crash]
  - forceStop
