name: Wherever a kill strikes, a bound service gets no onDestroy
about: The kill may come before the process attaches. Then the system gives up on the service after ten seconds.
services:
  Sync: { process: ":remote" }
faults: [{ kill: ":remote" }]
steps:
  - bindService: { service: Sync, connection: c1 }
  - wait: 11s
  - sometimes: [Sync.onCreate, c1.onServiceConnected, c1.onServiceDisconnected, c1.onServiceConnected]
    never: [Sync.onDestroy]
