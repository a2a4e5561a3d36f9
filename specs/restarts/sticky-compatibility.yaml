name: In compatibility mode a service is created again but gets no null intent
source: >
  Javadoc (API 34) Service#START_STICKY_COMPATIBILITY, Service#onStartCommand (case doc-sticky-compatibility-no-null)
services:
  Sync: { process: ":remote", startResult: START_STICKY_COMPATIBILITY }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - kill: ":remote"
  - wait: 30s
  - expect: [Sync.onCreate]
    never: [Sync.onStartCommand]
