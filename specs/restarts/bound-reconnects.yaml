name: The client of a killed service is disconnected and then connected again
source: >
  coretests android.app.activity.ServiceTest#testRestart_boundService_restarted; Javadoc
  ServiceConnection#onServiceDisconnected (case core-bound-reconnects)
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - wait: 999ms
  - expect: [c1.onServiceDisconnected]
    never: [c1.onServiceConnected, c1.onBindingDied]
  - wait: 1ms
  - expect: [Sync.onCreate, Sync.onBind, c1.onServiceConnected]
    never: [Sync.onStartCommand]
