name: A call with catch reports its exception and lets the script go on, and one without ends it
api: 26+
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Sync, catch: true } }, { startService: Sync }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [startService.threw, startService.threw, crash exception=IllegalStateException]
