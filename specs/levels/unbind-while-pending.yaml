name: Which unbinds take a service off mPendingServices
about: >
  None at API 23, any from 24, only the last from 30, and from 35 not even that if the service is started.
source: ActiveServices.removeConnectionLocked
api: all
services:
  Shared: { process: ":remote" }
  Started: { process: ":remote" }
steps:
  - stall: ":remote"
  - bindService: { service: Shared, connection: c1 }
  - bindService: { service: Shared, connection: c2 }
  - startService: Started
  - bindService: { service: Started, connection: c3 }
  - unbindService: c1
  - unbindService: c3
  - resume: ":remote"
  - api: [23, 35+]
    running: [Shared, Started]
  - api: 24-29
    running: []
  - api: 30-34
    running: [Shared]
