name: A start from a push is timed as a foreground caller's, and one from an alarm is not
about: The callbacks of the first have 20 s, and those of the second 200 s.
source: OomAdjuster.computeOomAdjLSP; ActiveServices.bumpServiceExecutingLocked
api: all
launch: false
services:
  Slow: { process: ":slow", startResult: START_NOT_STICKY, script: { onCreate: [{ block: 25s }] } }
receivers:
  Wake: { script: { onReceive: [{ startService: Slow }] } }
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 25s
  - expect: [Slow.onStartCommand]
    never: [anr]
  - stopService: Slow
  - settle
  - broadcast: { receiver: Wake, cause: push }
  - wait: 21s
  - expect: [anr message="executing service"]
