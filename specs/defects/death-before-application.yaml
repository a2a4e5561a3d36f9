name: A start is stranded when its process dies before Application.onCreate has returned
about: >
  The attach has ended the start timeout, and the service has no host yet that could be restarted. Keep
  Application.onCreate short, and start or bind again if the service does not answer.
source: ActivityManagerService.attachApplicationLocked; ActivityManagerService.finishAttachApplication
api: 35+
reports: [death-before-application]
services:
  Sync: { process: ":remote" }
steps:
  - stall: ":remote"
  - startService: Sync
  - run: ":remote"
  - kill: ":remote"
  - resume: ":remote"
  - wait: 1h
  - never: [Sync.onCreate]
    pending: [Sync]
