name: An unbind does not call onServiceDisconnected
source: field fault 3; https://github.com/robolectric/robolectric/issues/3882 (case no-disconnect-on-unbind)
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - unbindService: c1
  - wait: 5s
  - expect: [Sync.onDestroy]
    never: [c1.onServiceDisconnected, c1.onBindingDied, c1.onNullBinding]
