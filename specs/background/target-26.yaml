name: The background limits begin at target SDK 26, and hold whoever the caller is
about: It is the uid of the service that must be active. A visible caller does not help.
api: 26+
services: {}
apps:
  com.other: { targetSdk: 26, services: { Sync: { exported: true } } }
steps:
  - startService: Sync
  - expect: [startService.threw]
    never: [processStarted]
  - launch: com.other
  - settle
  - startService: Sync
  - expect: [Sync.onStartCommand]
