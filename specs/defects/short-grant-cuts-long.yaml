name: An alarm cuts short the time that a notification has granted
about: >
  The tap grants 30 seconds, to 31 s. The second alarm moves the end to 12 s, where the timer of the first finds it.
  Start the service in onReceive itself, and do not count on the rest of the time.
source: DeviceIdleController.addPowerSaveTempWhitelistAppDirectInternal
api: 26+
reports: [short-grant-cuts-long]
launch: false
services: [Sync]
receivers: [Wake]
steps:
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 1s
  - broadcast: { receiver: Wake, cause: notification }
  - wait: 1s
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 70s
  - startService: Sync
  - expect: [startService.threw exception=IllegalStateException]
