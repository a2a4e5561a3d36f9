name: A service that stops in onTimeout crashes when an alarm starts it again
source: https://github.com/Dev-hwang/flutter_foreground_task/pull/323
api: 35+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Task:
    foregroundServiceType: dataSync
    script: { onStartCommand: [startForeground], onTimeout: [stopSelf] }
receivers:
  Restart: { script: { onReceive: [{ startForegroundService: Task }] } }
steps:
  - startForegroundService: Task
  - settle
  - hide
  - wait: 6h
  - expect: [Task.onTimeout, Task.onDestroy]
    never: [crash]
  - wait: 5s
  - broadcast: { receiver: Restart, cause: exactAlarm }
  - expect: [crash message="Time limit already exhausted for foreground service type dataSync"]
  - forceStop
