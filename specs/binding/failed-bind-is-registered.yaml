name: A bind that returned false must still be unbound
source: https://github.com/grpc/grpc-java/issues/8726 (case failed-bind-stays-registered)
services:
  Sync: {}
steps:
  - bindService: { undeclared: Missing, connection: c1 }
  - unbindService: c1
  - expect: [bindService.returned value=false, unbindService.returned]
    never: [threw]
