name: A hung callback goes an hour without an ANR
about: >
  The timer for the second start finds the third not yet overdue. It is set again, but as late as the device has been
  up. Keep callbacks short, and watch the main thread yourself.
source: ActiveServices.serviceTimeout
api: 35+
reports: [late-callback-timer]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - stall: ":remote"
  - startService: Sync
  - wait: 5s
  - startService: Sync
  - wait: 59m
  - never: [anr]
  - resume: ":remote"
  - count: { Sync.onStartCommand: 2 }
