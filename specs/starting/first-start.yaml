name: The first start creates the service and hands it the intent
source: Javadoc Context#startService
services:
  Sync: {}
steps:
  - startService: { service: Sync, extra: job }
  - expect: [startService.returned value=Sync, Sync.onCreate, Sync.onStartCommand extra=job flags=0 startId=1]
    never: [processStarted, Sync.onBind, Sync.onDestroy]
