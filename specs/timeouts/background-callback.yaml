name: A callback for a background caller has 200 seconds
source: ActiveServices.SERVICE_BACKGROUND_TIMEOUT
targetSdk: 25
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ block: { ms: 5m, times: 1 } }] } }
steps:
  - hide: com.example
  - startService: Sync
  - wait: 200s
  - expect: [Sync.onStartCommand]
    never: [anr]
  - wait: 1ms
  - expect: [anr, processDied reason=anr]
