name: On a device, a force-stop scheduled two restarts for the same second, and neither came
about: That the intent service is not sticky is assumed, and so is the order in which the system walks the two.
source: https://github.com/C4DMH/EarsTool (log.txt, Android 5.0)
api: [23, 28]
intended: [hash-order]
reports: [restart-after-force-stop]
services:
  Sync: {}
  Work: { startResult: START_NOT_STICKY }
steps:
  - startService: Sync
  - startService: Work
  - settle
  - forceStop
  - wait: 1m
  - count: { restartScheduled delay=1000: 2 }
    processes: []
