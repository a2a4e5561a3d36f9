name: A service that always crashes in onCreate is given up, and its client is never connected
about: It gets two tries up to API 26, and sixteen from API 27, which take more than two days.
source: Javadoc (API 34) ServiceConnection#onServiceConnected (case doc-crash-in-create-never-connects)
services:
  Sync: { process: ":remote", script: { onCreate: [throw] } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - api: 23-26
    wait: 1h
  - api: 23-26
    count: { Sync.onCreate: 2, crash: 2 }
    never: [c1.onServiceConnected]
  - api: 27+
    wait: 72h
  - api: 27+
    count: { Sync.onCreate: 16, crash: 16, c1.onBindingDied: 1 }
    never: [c1.onServiceConnected]
