name: Sync.onStartCommand crashes with RuntimeException
about: "thrown by the app To avoid it: Allow for the null intent of a sticky restart, or return START_NOT_STICKY."
api: [34]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - startService: { service: Sync, optional: true }
  - kill: ":remote"
  - wait: 1s
  - never: [crash exception=RuntimeException]
