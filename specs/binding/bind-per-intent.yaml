name: onBind runs once for each distinct intent
source: >
  field fault 7; http://commonsware.com/blog/2011/07/02/about-binder-caching.html (case on-bind-once-per-action)
services:
  Sync: { process: ":remote", actions: [V1, V2] }
steps:
  - bindService: { service: Sync, connection: c1, action: V1 }
  - expect: [Sync.onBind action=V1, c1.onServiceConnected]
  - bindService: { service: Sync, connection: c2, action: V1 }
  - expect: [c2.onServiceConnected]
    never: [Sync.onBind]
  - bindService: { service: Sync, connection: c3, action: V2 }
  - expect: [Sync.onBind action=V2, c3.onServiceConnected]
  - unbindService: c3
  - expect: [Sync.onUnbind action=V2]
    never: [Sync.onUnbind action=V1, Sync.onDestroy]
