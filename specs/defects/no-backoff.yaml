name: A service that keeps dying comes back every second
about: >
  Each bring-up forgets the delay that the next one was meant to multiply. Return START_NOT_STICKY from a service that
  may die as soon as it starts.
api: 23-25
reports: [no-backoff]
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - wait: 1s
  - kill: ":remote"
  - wait: 1s
  - count: { Sync.restartScheduled delay=1s: 3, Sync.onCreate: 4 }
