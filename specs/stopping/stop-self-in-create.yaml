name: A service that stops itself in onCreate still gets the start that was queued
services:
  Sync: { script: { onCreate: [stopSelf] } }
steps:
  - startService: Sync
  - expect: [Sync.onCreate, stopSelf.returned value=true, Sync.onStartCommand, Sync.onDestroy]
