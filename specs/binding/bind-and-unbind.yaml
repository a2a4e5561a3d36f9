name: A binding creates the service, and its unbind destroys it
source: Javadoc Context#BIND_AUTO_CREATE
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [bindService.returned value=true, Sync.onCreate, Sync.onBind, c1.onServiceConnected service=Sync]
    never: [Sync.onStartCommand]
  - unbindService: c1
  - expect: [Sync.onUnbind, Sync.onDestroy]
