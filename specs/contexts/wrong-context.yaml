name: A connection must be unbound on the context that bound it
source: LoadedApk.forgetServiceDispatcher
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1, context: activity }
  - settle
  - unbindService: c1
  - expect: [unbindService.threw exception=IllegalArgumentException message="Service not registered"]
    never: [Sync.onUnbind]
