name: A callback that blocks for more than 20 seconds is an ANR, and its start is tried again
source: ActiveServices.serviceTimeout
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ block: { ms: 21s, times: 1 } }] } }
steps:
  - startService: Sync
  - wait: 20s
  - never: [anr]
  - wait: 1ms
  - expect: [anr, processDied reason=anr]
  - wait: 41s
  - expect: [Sync.onStartCommand flags=START_FLAG_RETRY]
