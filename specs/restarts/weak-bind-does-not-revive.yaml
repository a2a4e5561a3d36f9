name: A binding without BIND_AUTO_CREATE does not bring a killed service back
source: >
  coretests android.app.activity.ServiceTest#testRestart_notStickyStartedNoAutoCreateBoundService_notRestarted (case
  core-passive-bind-does-not-revive)
services:
  Sync: { process: ":remote", startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - settle
  - bindService: { service: Sync, connection: c1, flags: [] }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - wait: 5s
  - expect: [c1.onServiceDisconnected]
    never: [Sync.onCreate, c1.onServiceConnected]
