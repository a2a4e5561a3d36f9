name: onDestroy is timed too
about: Nobody waits for a destruction, so it has the background limit.
source: ActiveServices.bringDownServiceLocked
services:
  Sync: { process: ":remote", script: { onDestroy: [{ block: 5m }] } }
steps:
  - startService: Sync
  - settle
  - stopService: Sync
  - wait: 200s
  - expect: [Sync.onDestroy]
    never: [anr]
    destroying: [Sync]
  - wait: 1ms
  - expect: [anr]
    destroying: []
