name: An activity that unbinds before it finishes leaks nothing
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1, context: activity }
  - settle
  - unbindService: { connection: c1, context: activity }
  - finishActivity
  - expect: [Sync.onDestroy]
    never: [connectionLeaked]
