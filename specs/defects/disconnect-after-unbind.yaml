name: A client can get onServiceDisconnected after it has unbound
about: >
  The news of the death is already in the client's queue, and is delivered without another look at the connection.
  Make onServiceDisconnected safe to run after the unbind.
api: 23-24
reports: [disconnect-after-unbind]
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - unbindService: c1
  - sometimes: [unbindService.returned, c1.onServiceDisconnected]
