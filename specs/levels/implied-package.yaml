name: At API 30 to 33 the first binder goes to a client whose intent only adds the package
source: Intent.filterEquals
api: all
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, package: com.example, connection: c2 }
  - run: ":remote"
  - run: ":remote"
  - run: ":remote"
  - run: ":remote"
  - api: 30-33
    count: { onServiceConnected: 2 }
  - api: [23-29, 34+]
    count: { onServiceConnected: 1 }
  - resume: ":remote"
