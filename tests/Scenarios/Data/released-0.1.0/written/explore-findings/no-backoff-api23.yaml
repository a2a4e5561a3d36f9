name: "Sync has died again, and is given no longer delay"
about: "Cause: A restart forgets the delay before it, so a service that keeps dying comes back every second. To avoid it: Return START_NOT_STICKY from a service that may die as soon as it starts."
api: [23]
reports: ["no-backoff"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - startService: { service: Sync, optional: true }
  - kill: ":remote"
  - wait: 1s
