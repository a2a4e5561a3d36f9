name: An isolated process is killed once its service is gone
services:
  Box: { process: ":box", isolated: true }
steps:
  - bindService: { service: Box, connection: c1 }
  - settle
  - unbindService: c1
  - expect: [Box.onDestroy, processDied reason=isolatedNotNeeded]
  - bindService: { service: Box, connection: c1 }
  - expect: [processStarted, Box.onCreate]
