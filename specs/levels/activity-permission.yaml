name: From API 31 BIND_TREAT_LIKE_ACTIVITY needs MANAGE_ACTIVITY_TASKS
source: ActiveServices.bindServiceLocked
api: all
permissions: [android.permission.MANAGE_ACTIVITY_TASKS]
services: [Sync]
steps:
  - bindService: { service: Sync, connection: c1, flags: [BIND_AUTO_CREATE, BIND_TREAT_LIKE_ACTIVITY] }
  - api: 23-30
    expect: [bindService.threw exception=SecurityException message=MANAGE_ACTIVITY_STACKS]
  - api: 31+
    expect: [c1.onServiceConnected]
