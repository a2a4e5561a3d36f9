name: A second bind connects the client whose service was taken off the list
api: 24-29
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c2 }
  - unbindService: c1
  - resume: ":remote"
  - wait: 5s
  - bindService: { service: Sync, connection: c2 }
  - expect: [Sync.onCreate, c2.onServiceConnected]
