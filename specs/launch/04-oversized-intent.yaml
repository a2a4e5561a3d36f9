name: An intent too big for the binder buffer is refused, and nothing changes
source: ContextImpl.startServiceCommon; RemoteException.rethrowFromSystemServer
services:
  Sync: {}
steps:
  - startService: { service: Sync, size: 2000000 }
  - expect: [startService.threw exception=RuntimeException message=TransactionTooLargeException]
    listed: []
  - startService: { service: Sync, size: 100000 }
  - expect: [Sync.onStartCommand startId=1]
