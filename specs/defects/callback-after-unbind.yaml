name: A connection that unbinds in onServiceDisconnected still gets onBindingDied
about: >
  When a service is stopped under a binding, the client gets one message, and LoadedApk checks only at its start whether the
  connection is still bound.
  Make onBindingDied and onNullBinding safe to run after the unbind, and never unbind there a second time.
source: LoadedApk.ServiceDispatcher.doConnected
api: 26+
reports: [callback-after-unbind]
services:
  Sync: { process: ":remote" }
connections:
  c1: { onServiceDisconnected: [{ unbindService: c1 }] }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [c1.onServiceConnected]
  - stopService: Sync
  - expect: [c1.onServiceDisconnected, unbindService.returned, c1.onBindingDied]
