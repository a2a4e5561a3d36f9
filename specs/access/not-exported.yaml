name: Another app's unexported service cannot be started, stopped or bound
source: https://github.com/termux/termux-app/issues/440 (case not-exported)
services: {}
apps:
  com.other: { services: { Sync: { exported: false, actions: [RUN] } } }
steps:
  - startService: { service: Sync, action: RUN }
  - stopService: Sync
  - bindService: { service: Sync, connection: c1 }
  - count: { threw exception=SecurityException: 3 }
    never: [processStarted]
