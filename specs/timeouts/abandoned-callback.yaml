name: A callback that a force-stop cuts off from its record still times out after 20 seconds
about: >
  An isolated host outlives the force-stop. Its service no longer points to it, so the end of the callback is never
  counted there. No main thread is blocked, so a driver that cannot be stepped shows this timeout too.
source: ActiveServices.serviceTimeout
services:
  Sync: { process: ":remote", isolated: true }
steps:
  - startService: Sync
  - forceStop: com.example
  - wait: 20s
  - never: [anr]
  - wait: 1ms
  - sometimes: [anr, processDied reason=anr]
