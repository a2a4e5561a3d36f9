name: On a device, a job's service was scheduled to restart and never came back
about: That the job scheduler unbinds when it is disconnected is assumed.
source: https://github.com/android/codelab-android-workmanager/issues/153
api: 28
services:
  Job: { process: ":remote" }
steps:
  - bindService: { service: Job, connection: scheduler }
  - settle
  - kill: ":remote"
  - expect: [Job.restartScheduled delay=1000]
  - unbindService: scheduler
  - wait: 90s
  - never: [Job.onCreate]
