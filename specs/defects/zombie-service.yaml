name: A service that is given up on its way into a dead process is left pending all the same
about: >
  Its second crash has not been noticed yet, and the unbind makes the system forget its host. The start then finds the
  host dead, and the clean-up gives the service up in the middle of its own bring-up. Bind again after onBindingDied,
  and let the service stop itself when it has had no work for a while.
api: 23-26
reports: [zombie-service]
services:
  Sync: { process: ":remote", script: { onCreate: [{ throw: { times: 1 } }] } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - wait: 1s
  - startService: Sync
  - expect: [crash, Sync.onStartCommand]
  - throw: ":remote"
  - unbindService: c1
  - startService: Sync
  - settle
---
name: From API 28 it takes the sixteenth crash to leave a given-up service pending
about: >
  The wait is the sum of the restart delays after fifteen crashes. Bind again after onBindingDied, and let the service
  stop itself when it has had no work for a while.
api: 27+
reports: [zombie-service]
services:
  Sync: { process: ":remote", script: { onCreate: [{ throw: { times: 15 } }] } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - wait: 189001s
  - startService: Sync
  - expect: [crash, Sync.onStartCommand]
  - throw: ":remote"
  - unbindService: c1
  - startService: Sync
  - settle
