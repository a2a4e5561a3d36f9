name: An exception from a call in a callback crashes the process
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ unbindService: { connection: c1, times: 1 } }] } }
steps:
  - startService: Sync
  - expect:
      - unbindService.threw exception=IllegalArgumentException
      - crash exception=IllegalArgumentException
      - processDied reason=crash
