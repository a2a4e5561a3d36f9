name: An attach takes only the pending services whose uid and process name both match
source: ActiveServices.attachApplicationLocked
services:
  Sync: { process: shared.name }
  Elsewhere: { process: ":elsewhere" }
apps:
  com.other: { targetSdk: 25, services: { Theirs: { process: shared.name, exported: true } } }
steps:
  - stall: ":elsewhere"
  - stall: shared.name
  - startService: Elsewhere
  - startService: Sync
  - startService: Theirs
  - count: { processStarted process=shared.name: 2 }
    pending: [Elsewhere, Sync, Theirs]
  - resume: shared.name
  - count: { Sync.onCreate: 1, Theirs.onCreate: 1 }
    pending: [Elsewhere]
  - kill: shared.name
  - expect: [Theirs.restartScheduled]
    never: [Sync.restartScheduled]
