name: A service that is not sticky stays down until it is started again
source: >
  coretests android.app.activity.ServiceTest#testRestart_notStickyStartedService_notRestarted; Javadoc
  Service#START_NOT_STICKY (case core-not-sticky-stays-down)
services:
  Sync: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - settle
  - kill: ":remote"
  - settle
  - wait: 1m
  - count: { Sync.onCreate: 1 }
  - startService: Sync
  - expect: [Sync.onCreate, Sync.onStartCommand intent=set startId=1]
