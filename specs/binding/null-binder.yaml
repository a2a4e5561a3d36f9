name: A null binder gives each client onNullBinding
source: android.app.cts.ServiceTest#testNullServiceBinder (case cts-null-binder-each-client)
api: 28+
services:
  Sync: { nullBinder: true }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [bindService.returned value=true, c1.onNullBinding]
    never: [onServiceConnected]
  - bindService: { service: Sync, connection: c2 }
  - expect: [bindService.returned value=true, c2.onNullBinding]
    never: [onServiceConnected, Sync.onBind]
