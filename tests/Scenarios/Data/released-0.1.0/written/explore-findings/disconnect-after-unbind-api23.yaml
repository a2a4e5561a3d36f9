name: "c1 gets onServiceDisconnected, but the connection machine does not permit OnServiceDisconnected in state Unbound"
about: "Rule silent-after-unbind: A connection gets no callback once it is unbound. Cause: A client that unbinds just after the host has died still gets onServiceDisconnected. To avoid it: Make onServiceDisconnected safe to run after the unbind."
api: [23]
reports: ["disconnect-after-unbind"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - bindService: { service: Sync, connection: c1, optional: true }
  - kill: ":remote"
  - unbindService: { connection: c1, optional: true }
