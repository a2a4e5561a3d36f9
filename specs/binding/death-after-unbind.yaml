name: From API 25 news of a death that is still queued is dropped by an unbind
source: LoadedApk.ServiceDispatcher.doDeath
api: 25+
services:
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onServiceConnected]
  - stall: com.example
  - kill: ":remote"
  - unbindService: c1
  - resume: com.example
  - never: [c1.onServiceDisconnected]
