name: In a connection's callback, the application cannot unbind what an activity has bound
source: LoadedApk.forgetServiceDispatcher
api: all
services: [Sync]
connections:
  c1: { onServiceConnected: [{ unbindService: { connection: c1, context: application, catch: true } }] }
steps:
  - bindService: { service: Sync, connection: c1, context: activity }
  - expect: [unbindService.threw exception=IllegalArgumentException]
---
name: In a connection's callback, an activity cannot unbind what the application has bound
source: LoadedApk.forgetServiceDispatcher
api: all
services: [Sync]
connections:
  c1: { onServiceConnected: [{ unbindService: { connection: c1, context: activity, catch: true } }] }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [unbindService.threw exception=IllegalArgumentException]
