name: The permission for BIND_TREAT_LIKE_ACTIVITY is MANAGE_ACTIVITY_TASKS from API 31
source: ActiveServices.bindServiceLocked
api: 30+
permissions: [android.permission.MANAGE_ACTIVITY_TASKS]
services: [Sync]
steps:
  - bindService: { service: Sync, connection: c1, flags: [BIND_AUTO_CREATE, BIND_TREAT_LIKE_ACTIVITY] }
  - api: 30
    expect: [bindService.threw exception=SecurityException message=MANAGE_ACTIVITY_STACKS]
  - api: 31+
    expect: [c1.onServiceConnected]
