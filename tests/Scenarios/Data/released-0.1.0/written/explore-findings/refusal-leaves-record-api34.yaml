name: Sync is listed after a refused call
about: "Cause: A refused start or bind leaves a record of the service behind. To avoid it: Do not take true from stopService, or a listed service, to mean that it was running."
api: [34]
reports: ["refusal-leaves-record"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - hide: com.example
  - wait: 1m
  - startService: { service: Sync, optional: true }
