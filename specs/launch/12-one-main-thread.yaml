name: Callbacks are only posted, and run on the main thread in order
source: ActivityThread.ApplicationThread
services:
  Sync: {}
  Upload: {}
steps:
  - stall: com.example
  - startService: Sync
  - bindService: { service: Upload, connection: c1 }
  - stopService: Sync
  - never: [onCreate]
  - resume: com.example
  - expect: [Sync.onCreate, Sync.onStartCommand, Upload.onCreate, Upload.onBind, Sync.onDestroy, c1.onServiceConnected]
