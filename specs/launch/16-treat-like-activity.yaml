name: BIND_TREAT_LIKE_ACTIVITY needs a system permission
source: ActiveServices.bindServiceLocked
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: c1, flags: [BIND_AUTO_CREATE, BIND_TREAT_LIKE_ACTIVITY] }
  - expect: [bindService.threw exception=SecurityException]
    never: [Sync.onCreate]
