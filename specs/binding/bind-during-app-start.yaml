name: A second bind while the host is starting does not create the service twice
source: android.app.cts.ServiceTest#testOnCreateCalledOnce_bindService (case cts-second-bind-during-app-start)
services: {}
apps:
  com.other: { services: { Sync: { exported: true } } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c1 }
  - expect: [com.other.applicationCreated, Sync.onCreate, c1.onServiceConnected]
    count: { Sync.onCreate: 1, onServiceConnected: 1 }
