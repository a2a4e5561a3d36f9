name: Two starts reach one instance, and one stop destroys it
source: "android.app.cts.ServiceTest#testLocalStartClass, #testLocalStartAction (case cts-start-twice-stop-once)"
services:
  Sync: {}
steps:
  - startService: Sync
  - expect: [Sync.onCreate, Sync.onStartCommand]
  - startService: Sync
  - expect: [Sync.onStartCommand]
    never: [Sync.onCreate, Sync.onDestroy]
  - stopService: Sync
  - expect: [Sync.onDestroy]
    never: [Sync.onStartCommand]
  - startService: { service: Sync, action: SYNC }
  - startService: { service: Sync, action: SYNC }
  - count: { Sync.onCreate: 1, Sync.onStartCommand action=SYNC: 2 }
  - stopService: { service: Sync, action: SYNC }
  - expect: [Sync.onDestroy]
