name: For a background caller a callback that a force-stop cuts off times out after 200 seconds
source: ActiveServices.scheduleServiceTimeoutLocked
services:
  Sync: { process: ":remote", isolated: true }
steps:
  - hide: com.example
  - startService: Sync
  - forceStop: com.example
  - wait: 200s
  - never: [anr]
  - wait: 1ms
  - sometimes: [anr, processDied reason=anr]
