name: One unbind releases a connection that was bound twice
source: LoadedApk.ServiceDispatcher.doConnected; ActiveServices.unbindServiceLocked
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Sync, connection: c1 }
  - count: { c1.onServiceConnected: 1 }
  - unbindService: c1
  - expect: [Sync.onUnbind, Sync.onDestroy]
