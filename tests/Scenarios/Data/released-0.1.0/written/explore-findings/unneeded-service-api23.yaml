name: "Sync runs for ever, though it is neither started nor bound"
about: "Rule unneeded-destroyed: In the end a service that nobody needs has been destroyed. Cause: A service that is stopped or unbound while its process is starting is created all the same, and never destroyed. To avoid it: Let the service stop itself when it has had no work for a while."
api: [23]
reports: ["unneeded-service"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - bindService: { service: Sync, connection: c1, optional: true }
  - unbindService: { connection: c1, optional: true }
