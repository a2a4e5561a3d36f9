name: One connection can hold two services, and one unbind releases both
source: ActiveServices.unbindServiceLocked
services:
  Sync: {}
  Upload: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - bindService: { service: Upload, connection: c1 }
  - expect: [c1.onServiceConnected service=Sync, c1.onServiceConnected service=Upload]
  - unbindService: c1
  - count: { Sync.onDestroy: 1, Upload.onDestroy: 1 }
