name: Nobody notices a process that dies before it attaches, until its ten seconds are over
about: A start in that time waits for the dead process and is lost with it.
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - kill: ":remote"
  - resume: ":remote"
  - wait: 9s
  - startService: Sync
  - wait: 1s
  - count: { processStarted: 1, Sync.onCreate: 0 }
  - startService: Sync
  - expect: [processStarted, Sync.onStartCommand startId=1]
