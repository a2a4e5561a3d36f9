name: stopSelf without an id can destroy a service that has just been given more work
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ stopSelf: { times: 1 } }] } }
steps:
  - startService: { service: Sync, extra: one }
  - startService: { service: Sync, extra: two }
  - expect: [Sync.onStartCommand extra=two]
    sometimes: [Sync.onStartCommand extra=two, Sync.onDestroy]
