name: "Sync was started, but never gets that onStartCommand"
about: "Rule start-delivered: In the end an accepted start has been delivered, unless something cancelled it. Cause: A bind without BIND_AUTO_CREATE cancels the restart that a service is waiting for, and does not bring it up. To avoid it: Do not bind without BIND_AUTO_CREATE just after onServiceDisconnected: the old binding reconnects by itself."
api: [34]
reports: ["bind-cancels-restart"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - startService: { service: Sync, optional: true }
  - kill: ":remote"
  - bindService: { service: Sync, connection: c1, flags: [], optional: true }
