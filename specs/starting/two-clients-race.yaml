name: Two processes that start a service at once get one instance
services:
  Sync: { process: ":remote" }
  Helper: { process: ":helper" }
steps:
  - startService: Helper
  - settle
  - parallel: [[{ startService: { service: Sync, extra: a } }], [{ startService: { service: Sync, extra: b, from: ":helper" } }]]
  - sometimes: [Sync.onStartCommand extra=b startId=1, Sync.onStartCommand extra=a startId=2]
    count: { Sync.onCreate: 1, Sync.onStartCommand: 2 }
