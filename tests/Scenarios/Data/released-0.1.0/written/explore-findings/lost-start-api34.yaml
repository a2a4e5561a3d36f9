name: "Sync was started, but never gets that onStartCommand"
about: "Rule start-delivered: In the end an accepted start has been delivered, unless something cancelled it. Cause: An unbind takes a started service off mPendingServices while its process is starting, so it is never created. To avoid it: Do not unbind from a started service before it has connected, or start it again after the unbind."
api: [34]
reports: ["lost-start"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - startService: { service: Sync, optional: true }
  - bindService: { service: Sync, connection: c1, optional: true }
  - unbindService: { connection: c1, optional: true }
