name: On a device with low memory, restarts were moved to 30 s apart
about: The log has six of them, each rescheduled "for mem-pressure-event".
source: https://github.com/flutter/flutter/issues/161070
api: 34
services: [A, B, C]
steps:
  - startService: A
  - startService: B
  - startService: C
  - settle
  - kill: com.example
  - restarting: [A, B, C]
  - memory: low
  - expect: [restartScheduled delay=20s, restartScheduled delay=50s, restartScheduled delay=80s]
---
name: On a device with critical memory, two services that died 94 ms apart were due 40 s apart
source: https://github.com/lovegaoshi/azusa-player-mobile/issues/554
api: 34
services:
  A: { process: ":a" }
  B: { process: ":b" }
steps:
  - startService: A
  - startService: B
  - settle
  - memory: critical
  - kill: ":a"
  - wait: 94ms
  - kill: ":b"
  - expect: [A.restartScheduled delay=30000, B.restartScheduled delay=69906]
---
name: On a device, moderate memory pressure moved a restart from 1,000 ms to 9,961 ms
source: a log of Android 13 or later in a public repository
api: 33-34
services:
  Api: { process: ":remote" }
steps:
  - bindService: { service: Api, connection: c1 }
  - settle
  - kill: ":remote"
  - wait: 39ms
  - memory: moderate
  - expect: [Api.restartScheduled delay=1000, Api.restartScheduled delay=9961]
