name: A start from another app resets the back-off of a running service
source: ActiveServices.unscheduleServiceRestartLocked
api: 26+
services:
  Sync: { process: ":remote", exported: true }
apps:
  com.other: { services: {} }
steps:
  - launch: com.other
  - startService: Sync
  - settle
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.onStartCommand intent=null]
  - startService: { service: Sync, from: com.other }
  - settle
  - kill: ":remote"
  - wait: 1s
  - expect: [Sync.restartScheduled delay=1s, Sync.onCreate]
