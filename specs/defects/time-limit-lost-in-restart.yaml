name: A service that is killed just before its six hours end is never timed again
about: >
  The timer finds no process and is dropped. The record is still in the foreground when the service comes back. Do not
  count on onTimeout to end the work: stop the service when it is done.
source: ActiveServices.onFgsTimeout
api: 35+
reports: [time-limit-lost-in-restart]
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
services:
  Sync: { process: ":remote", foregroundServiceType: dataSync }
steps:
  - startService: Sync
  - settle
  - startForeground: Sync
  - wait: 21599500ms
  - kill: ":remote"
  - wait: 24h
  - never: [Sync.onTimeout, crash]
    foreground: [Sync]
