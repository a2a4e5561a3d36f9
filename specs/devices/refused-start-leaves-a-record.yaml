name: On a device, a record dated from the very millisecond of a refused start
source: https://github.com/Bob0111/microg-log (logcat.txt, Android 14)
api: 34
reports: [refusal-leaves-record]
launch: false
services: [Sync]
receivers:
  Wake: { script: { onReceive: [{ startService: { service: Sync, catch: true } }] } }
steps:
  - broadcast: { receiver: Wake, cause: plain }
  - expect: [startService.threw]
    listed: [Sync]
