name: On a device, a background start held its slot for 15 s
about: The log says "Waited long enough" after 15,003 ms. Here a second start shows it, by waiting for the only slot.
source: https://github.com/AYIKxD/Parts-ares (denied.txt)
api: 34-35
launch: false
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Second: { process: ":second" }
receivers:
  Wake: { script: { onReceive: [{ startService: First }, { startService: Second }] } }
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 14999ms
  - delayed: [Second]
  - wait: 1ms
  - running: [First, Second]
