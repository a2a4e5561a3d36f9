name: A client gets the binder that was made for another intent
about: >
  The two intents hash apart, so each gets an onBind. They compare equal, so each binder goes to both clients. Bind
  with the same intent everywhere, or return the same binder for all of them.
source: Intent.filterEquals; Intent.filterHashCode; ActiveServices.publishServiceLocked
api: 30-33
reports: [one-binder-for-two-bindings]
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, package: com.example, connection: c2 }
  - count: { Sync.onBind: 2, c1.onServiceConnected: 1, c2.onServiceConnected: 1 }
