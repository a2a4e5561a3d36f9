name: A swipe kills a process that has no foreground service, and its sticky service is restarted
source: >
  https://github.com/naXa777/SoundRecorder/issues/4; ActivityStackSupervisor.cleanUpRemovedTaskLocked;
  ActivityTaskSupervisor.killTaskProcessesIfPossible
api: all
services: [Taper]
steps:
  - startService: Taper
  - expect: [Taper.onStartCommand]
  - swipe
  - wait: 1s
  - expect: [Taper.onTaskRemoved, processDied reason=taskRemoved, Taper.restartScheduled delay=1s, Taper.onCreate]
