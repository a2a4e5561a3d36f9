name: An isolated service needs a foreground type whatever its app targets
about: >
  The target SDK is looked up by the uid of the process, and an isolated uid has no package. Do not call
  startForeground from an isolated service.
api: 34+
reports: [isolated-needs-type]
targetSdk: 28
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Box: { process: ":box", isolated: true }
steps:
  - startService: Box
  - settle
  - startForeground: Box
  - expect: [startForeground.threw exception=MissingForegroundServiceTypeException]
