name: Intents that differ only in their extras share a binding
source: Intent.filterEquals
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1, extra: one }
  - expect: [Sync.onBind extra=one]
  - bindService: { service: Sync, connection: c2, extra: two }
  - expect: [c2.onServiceConnected]
    never: [Sync.onBind]
