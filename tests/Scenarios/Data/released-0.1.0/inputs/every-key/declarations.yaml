name: The keys of an app and its services
about: Each check depends on a key above it.
source: docs/specs.md of release 0.1.0
api: [23, 25, 28, 34]
package: com.a
uid: 10005
targetSdk: 28
permissions: [com.b.USE]
script: { onCreate: [{ startService: Eager, times: 1 }] }
services:
  Eager: { startResult: START_NOT_STICKY, stopWithTask: true }
  Off: { enabled: false }
  Empty: { nullBinder: true }
  Again: { rebind: true, actions: [com.a.AGAIN], startResult: START_STICKY_COMPATIBILITY }
  Alone: { isolated: true, process: ":alone" }
apps:
  com.b:
    uid: 10006
    targetSdk: 23
    permissions: [com.b.USE]
    handlesExceptions: false
    script: { onCreate: [{ startService: Guarded }] }
    connections: { c9: { onServiceConnected: [{ unbindService: c9 }] } }
    services:
      - { name: Guarded, exported: true, permission: com.b.USE }
steps:
  - running: [Eager]
  - removeTask: com.a
  - expect: [Eager.onDestroy]
  - launch: { package: com.a }
  - startService: Off
  - expect: [startService.returned value=null]
  - bindService: { service: Empty, connection: c1 }
  - never: [c1.onServiceConnected]
  - startService: { action: com.a.AGAIN, package: com.a, extra: x }
  - bindService: { service: Again, connection: c2, flags: [BIND_AUTO_CREATE], context: application }
  - expect: [Again.onStartCommand action=com.a.AGAIN extra=x startId=1 flags=0 intent=set, c2.onServiceConnected service=Again]
  - unbindService: { connection: c2, context: application }
  - settle
  - bindService: { service: Again, connection: c2 }
  - count: { Again.onRebind: 1 }
  - bindService: { service: Alone, connection: c3 }
  - expect: [processStarted, applicationCreated package=com.a, Alone.onBind]
  - startService: { intent: { component: com.b/com.b.Guarded } }
  - expect: [Guarded.onCreate process=com.b]
  - bindService: { service: Again, connection: c9, from: com.b }
  - expect: [c9.onServiceConnected, unbindService.returned]
  - forceStop: com.b
  - expect: [com.b.processDied reason=forceStop]
---
name: A manifest with placeholders
manifest: ../placeholders.xml
package: com.mail
set: { syncProcess: ":sync", "@bool/optional": "true" }
services: { Sync: { startResult: START_REDELIVER_INTENT } }
steps:
  - startService: Sync
  - processes: [com.mail, ":sync"]
  - kill: { process: ":sync" }
  - wait: 1m
  - expect: [Sync.restartScheduled, Sync.onStartCommand flags=START_FLAG_REDELIVERY|START_FLAG_RETRY+START_FLAG_REDELIVERY]
---
name: The first entry of apps is the first app
launch: false
apps:
  - { package: com.mail, manifest: ../placeholders.xml, set: { syncProcess: ":s", "@bool/optional": "false" } }
steps:
  - processes: []
  - launch
  - processes: [com.mail]
---
name: A process that cannot be started runs nothing
unstartable: [":remote"]
services: { Sync: { process: ":remote" } }
steps:
  - startService: Sync
  - never: [Sync.onCreate]
---
name: A class that cannot be instantiated crashes its process
services: { Sync: { process: ":remote", instantiable: false } }
steps:
  - startService: Sync
  - expect: [crash, processDied reason=crash]
---
name: Instrumentation takes an exception
handlesExceptions: true
services: { Sync: { script: { onStartCommand: [throw] } } }
steps:
  - startService: Sync
  - expect: [exceptionHandled exception=RuntimeException]
    never: [crash]
---
name: One background slot
api: [23, 25]
maxStartingBackground: 1
services: { A: { process: ":a" }, B: { process: ":b" } }
steps:
  - hide
  - settle
  - startService: A
  - startService: B
  - delayed: [B]
