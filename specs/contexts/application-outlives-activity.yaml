name: A binding on the application context outlives the activity
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - settle
  - finishActivity
  - never: [connectionLeaked, Sync.onUnbind]
