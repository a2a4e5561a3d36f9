name: From API 35 a service is sent to its process only after Application.onCreate
source: ActivityManagerService.finishAttachApplication
api: all
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - run: ":remote"
  - api: 23-34
    pending: []
  - api: 35+
    pending: [Sync]
  - wait: 15s
  - api: 23-34
    never: [anr]
  - api: 35+
    expect: [anr message="failed to complete startup"]
  - resume: ":remote"
