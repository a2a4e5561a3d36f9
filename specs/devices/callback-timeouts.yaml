name: On a device, a foreground caller's callback had 20 s
about: The log says "waited 20001ms".
source: the account of a log of Android 15 or later in a public repository
api: 34-35
services:
  Slow: { process: ":remote", script: { onStartCommand: [{ block: { ms: 1h, times: 1 } }] } }
steps:
  - startService: Slow
  - wait: 19999ms
  - never: [anr]
  - wait: 2ms
  - expect: [anr]
---
name: On a device, a background caller's callback had 200 s
about: The log says "waited 200003ms". That the caller was in the background is assumed.
source: a log of Android 15 or later in a public repository
api: 34-35
launch: false
batteryExempt: true
services:
  Slow: { script: { onStartCommand: [{ block: { ms: 1h, times: 1 } }] } }
receivers:
  Wake: { script: { onReceive: [{ startService: Slow }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - wait: 199999ms
  - never: [anr]
  - wait: 2ms
  - expect: [anr]
