name: A second unbind throws
source: android.app.cts.ServiceTest#testLocalUnbindTwice (case cts-unbind-twice)
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1, flags: [] }
  - unbindService: c1
  - unbindService: c1
  - expect: [unbindService.returned, unbindService.threw exception=IllegalArgumentException]
