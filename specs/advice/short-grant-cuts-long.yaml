name: A start in onReceive itself is allowed after any grant
api: 26+
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: Sync }] } }
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 1s
  - broadcast: { receiver: Wake, cause: notification }
  - wait: 1s
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - count: { Sync.onStartCommand: 3 }
