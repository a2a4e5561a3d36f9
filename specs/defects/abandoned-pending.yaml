name: A force-stop strands another package's service that waits for the same process
about: >
  The service stays in mPendingServices, and the timeout that would end its wait goes with the process. Run a service
  in a process that belongs to its own package.
source: ActivityManagerService.removeProcessLocked
api: 23-29
reports: [abandoned-pending]
services:
  Own: { process: com.shared }
apps:
  com.other:
    uid: 10001
    services:
      Guest: { process: com.shared }
steps:
  - startService: Own
  - startService: Guest
  - forceStop: com.example
  - wait: 5m
  - sometimes: [processDied reason=forceStop]
