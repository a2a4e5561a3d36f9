name: From API 25 a client that has unbound does not hear of the death
source: LoadedApk.ServiceDispatcher.doDeath
api: all
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - stall: com.example
  - kill: ":remote"
  - unbindService: c1
  - resume: com.example
  - api: 23-24
    expect: [c1.onServiceDisconnected]
  - api: 25+
    never: [c1.onServiceDisconnected]
