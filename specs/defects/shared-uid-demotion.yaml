name: A foreground service in another package's process is demoted at once
about: >
  The system looks for a process that was started for the service's package, and finds none. Run a foreground service
  in a process that belongs to its own package.
api: 33+
reports: [shared-uid-demotion]
services: {}
apps:
  com.sibling:
    uid: 10001
    targetSdk: 28
    permissions: [android.permission.FOREGROUND_SERVICE]
    services: { Sync: { process: com.example } }
steps:
  - hide: com.example
  - startService: Sync
  - settle
  - startForeground: Sync
  - expect: [startForeground.returned]
    foreground: []
