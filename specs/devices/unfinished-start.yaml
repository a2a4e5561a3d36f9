name: On a device, a crash 11,421 ms into an unfinished start put the restart off by twice that
about: The log says 22,840 ms.
source: https://github.com/JusticeRage/ApkTrack/issues/14 (Android 4.4)
api: 23
services:
  Work: { process: ":remote", startResult: START_REDELIVER_INTENT }
steps:
  - startService: Work
  - wait: 11421ms
  - throw: { from: ":remote" }
  - expect: [Work.restartScheduled delay=22842]
