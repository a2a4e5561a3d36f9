name: A process receives its broadcasts one at a time, in order, after its Application is made
source: BroadcastQueue.processNextBroadcastLocked; ActivityThread.handleReceiver
api: all
launch: false
services: {}
receivers:
  Wake: { script: { onReceive: [{ block: { ms: 2s, ifAction: first } }] } }
steps:
  - broadcast: { receiver: Wake, action: first }
  - broadcast: { receiver: Wake, action: second }
  - wait: 1999ms
  - expect: [processStarted, applicationCreated, Wake.onReceive action=first]
    never: [Wake.onReceive action=second]
  - wait: 1ms
  - expect: [Wake.onReceive action=second]
---
name: A receiver that crashes does not hold up the next broadcast
source: ActivityThread.handleReceiver
api: all
launch: false
services: {}
receivers:
  Wake: { script: { onReceive: [{ throw: { ifAction: first } }] } }
steps:
  - broadcast: { receiver: Wake, action: first }
  - broadcast: { receiver: Wake, action: second }
  - wait: 1s
  - expect: [Wake.onReceive action=first, crash, processStarted, Wake.onReceive action=second]
---
name: A broadcast that its process has not handled is lost with it, and the next one is not
source: BroadcastQueue.skipCurrentReceiverLocked
api: all
services: {}
receivers: [Wake]
steps:
  - stall: com.example
  - broadcast: { receiver: Wake, action: first }
  - broadcast: { receiver: Wake, action: second }
  - wait: 1s
  - kill: com.example
  - resume: com.example
  - wait: 1s
  - expect: [Wake.onReceive action=second]
    never: [Wake.onReceive action=first]
---
name: A force-stop drops the broadcasts that wait for the app
source: BroadcastQueue.cleanupDisabledPackageReceiversLocked
api: all
services: {}
receivers:
  Wake: { script: { onReceive: [{ block: 5s }] } }
steps:
  - broadcast: { receiver: Wake, action: first }
  - broadcast: { receiver: Wake, action: second }
  - wait: 1s
  - forceStop
  - wait: 1m
  - never: [Wake.onReceive action=second]
    processes: []
