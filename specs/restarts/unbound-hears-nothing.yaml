name: A released connection hears nothing of a later death and restart
source: Javadoc (API 34) Context#unbindService (case doc-no-callbacks-after-unbind)
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - unbindService: c1
  - settle
  - kill: ":remote"
  - wait: 30s
  - expect: [Sync.onCreate]
    never: [onServiceConnected, onServiceDisconnected, onBindingDied, Sync.onBind]
