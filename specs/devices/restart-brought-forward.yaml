name: On a device, a client that bound again after 524 ms did not wait for the restart
source: https://github.com/Bob0111/microg-log (logcat.txt, Android 14)
api: 34
services:
  Api: { process: ":remote" }
steps:
  - bindService: { service: Api, connection: c1 }
  - settle
  - kill: ":remote"
  - wait: 524ms
  - bindService: { service: Api, connection: c2 }
  - expect: [Api.restartScheduled delay=1000, processStarted, c2.onServiceConnected]
---
name: On a device, a service that had run for 71.8 s was again due in a second
source: https://github.com/C4DMH/EarsTool (logfile2.txt, Android 5.1 or 6)
api: 23
services:
  Api: { process: ":remote" }
steps:
  - bindService: { service: Api, connection: c1 }
  - settle
  - kill: ":remote"
  - wait: 71.8s
  - kill: ":remote"
  - count: { Api.restartScheduled delay=1000: 2 }
