name: A sticky service comes back after a second, with a null intent
source: >
  field fault 17; coretests android.app.activity.ServiceTest#testRestart_stickyStartedService_restarted; Javadoc
  Service#START_STICKY (case core-sticky-restarts)
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 999ms
  - expect: [Sync.restartScheduled delay=1s]
    never: [Sync.onDestroy, Sync.onCreate]
  - wait: 1ms
  - expect: [Sync.onCreate, Sync.onStartCommand intent=null flags=0]
