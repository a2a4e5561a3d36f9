name: A grant serves every process of the receiver's uid, and no other app
source: ActivityManagerService.tempAllowlistUidLocked
api: 26+
launch: false
services:
  Sync: { process: ":sync" }
receivers:
  Wake:
    process: ":push"
    script: { onReceive: [{ startService: Sync }, { startService: { service: Foreign, catch: true } }] }
apps:
  com.other: { services: { Foreign: { exported: true } } }
steps:
  - broadcast: { receiver: Wake, cause: push }
  - expect: [startService.returned value=Sync, startService.threw exception=IllegalStateException]
    running: [Sync]
    processes: [":push", ":sync"]
