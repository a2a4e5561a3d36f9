name: On Android 9, an alarm that wakes the process crashes it in Application.onCreate
about: The alarm is set with AlarmManager.set, which grants nothing.
source: https://github.com/fennifith/Alarmio/issues/133
api: 28
launch: false
script: { onCreate: [{ startService: Timer }] }
services: [Timer]
receivers: [Reminder]
steps:
  - broadcast: { receiver: Reminder, cause: plain }
  - expect: [crash exception=IllegalStateException message="Unable to create application"]
    never: [Reminder.onReceive]
