name: A force-stop ends every process of the app, the isolated ones last
services:
  Sync: { process: ":remote" }
  Box: { process: ":box", isolated: true }
steps:
  - startService: Sync
  - startService: Box
  - count: { onStartCommand: 2 }
  - forceStop: com.example
  - count: { processDied reason=forceStop: 2, processDied reason=isolatedNotNeeded: 1 }
    never: [onDestroy]
