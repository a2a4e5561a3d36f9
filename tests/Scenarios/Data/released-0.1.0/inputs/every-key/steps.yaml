name: Stepping by hand, and the system's lists
services: { Sync: &remote { process: ":remote" }, Other: { <<: *remote } }
steps:
  - startService: Sync
  - calls: [ActiveServices.startServiceLocked, ActiveServices.realStartServiceLocked]
    listed: [Sync]
    started: [Sync]
    pending: []
  - stall: ":remote"
  - stopService: Sync
  - destroying: [Sync]
  - run: ":remote"
  - resume: ":remote"
  - expect: [Sync.onDestroy]
  - { op: startService, service: Other, process: com.example }
  - settle: { api: 23+ }
  - kill: Other
  - notice: { process: ":remote", optional: true }
  - restarting: [Other]
  - advance: { ms: 1000 }
  - Expect: [Other.OnStartCommand intent=null]
  - stopSelf: { service: Other, startId: 2 }
  - wait: { ms: "500" }
  - running: []
---
name: Races, faults and reports
api: 25+
services: { Sync: { process: ":remote" } }
faults: [{ kill: ":remote", times: 1 }]
reports: [lost-start]
steps:
  - parallel:
      - [{ startService: Sync }]
      - [{ bindService: { service: Sync, connection: c1, flags: [] } }, { unbindService: c1 }]
  - wait: 1.5s
  - sometimes: [Sync.onStartCommand]
---
name: The foreground
api: 28+
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Short: { foregroundServiceType: shortService, script: { onTimeout: [{ stopSelf: { ownStartId: true } }] } }
steps:
  - startForegroundService: Short
  - startForeground: Short
  - foreground: [Short]
  - api: 34
    wait: 3m
  - api: [34]
    expect: [Short.onTimeout startId=1, Short.onDestroy]
  - api: 28
    stopForeground: Short
  - foreground: []
---
name: Arguments that Android refuses
services: [Sync]
steps:
  - startService: { undeclared: Missing }
  - expect: [returned call=startService value=null]
  - startService: { service: Sync, fileDescriptors: true }
  - expect: [startService.threw]
  - startService: { intent: { component: com.example/com.example.Sync, extra: big, size: 2000000 } }
  - expect: [startService.threw]
  - bindService: { service: Sync, connection: c1, flags: [BIND_AUTO_CREATE, BIND_TREAT_LIKE_ACTIVITY] }
  - expect: [bindService.threw exception=SecurityException]
---
name: Contexts, blocking and throwing
services: { Sync: { process: ":remote" } }
steps:
  - bindService: { service: Sync, connection: c1, context: activity }
  - block: 100ms
  - wait: 1s
  - finishActivity: com.example
  - expect: [c1.connectionLeaked message="leaked ServiceConnection"]
  - throw: { from: com.example }
  - expect: [com.example.crash exception=RuntimeException]
---
name: Every callback has a script
api: 28
services:
  Mark: { process: ":mark" }
  Empty: { nullBinder: true }
  Sync:
    process: ":remote"
    script:
      onCreate: [{ bindService: { service: Mark, connection: own, context: service } }]
      onStartCommand: [{ startService: { service: Mark, extra: restart, ifNullIntent: true } }]
      onBind: [{ startService: { service: Mark, extra: bind } }]
      onUnbind: [{ startService: { service: Mark, extra: unbind } }]
      onRebind: [{ startService: { service: Mark, extra: rebind } }]
      onTaskRemoved: [{ startService: { service: Mark, extra: task } }]
      onDestroy: [{ unbindService: { connection: own, context: service } }]
    rebind: true
connections:
  c1:
    onServiceConnected: [{ startService: { service: Mark, extra: connected } }]
    onServiceDisconnected: [{ startService: { service: Mark, extra: disconnected } }]
    onBindingDied: [{ startService: { service: Mark, extra: died } }]
  c2: { onNullBinding: [{ startService: { service: Mark, extra: empty } }] }
steps:
  - startService: Sync
  - settle
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [Mark.onStartCommand extra=bind, Mark.onStartCommand extra=connected]
  - unbindService: c1
  - expect: [Mark.onStartCommand extra=unbind]
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [Mark.onStartCommand extra=rebind]
  - bindService: { service: Empty, connection: c2 }
  - expect: [c2.onNullBinding, Mark.onStartCommand extra=empty]
  - removeTask
  - expect: [Sync.onTaskRemoved, Mark.onStartCommand extra=task]
  - launch
  - stopService: Sync
  - expect: [c1.onServiceDisconnected, c1.onBindingDied, Mark.onStartCommand extra=died]
---
name: A callback that takes too long
services: { Sync: { process: ":remote", startResult: START_NOT_STICKY, script: { onCreate: [{ block: 1h, times: 1 }] } } }
steps:
  - startService: Sync
  - wait: 21s
  - expect: [anr message="executing service", processDied reason=anr]
