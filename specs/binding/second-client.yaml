name: A second client gets the binder without a second onBind
source: https://github.com/dotnet/android/issues/7923 (case on-bind-only-for-first-client)
services:
  Sync: { exported: true }
apps: [com.other]
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [Sync.onBind, c1.onServiceConnected]
  - launch: com.other
  - settle
  - bindService: { service: Sync, connection: c2, from: com.other }
  - expect: [c2.onServiceConnected]
    never: [Sync.onBind, c1.onServiceConnected]
