name: Arguments for a service that the process does not know are ignored
about: An instance is filed under its token only when onCreate has returned.
source: ActivityThread.handleServiceArgs
handlesExceptions: true
services:
  Sync: { script: { onCreate: [throw] } }
steps:
  - startService: Sync
  - expect: [exceptionHandled]
    never: [Sync.onStartCommand, crash]
    calls: [handleServiceArgs]
  # The system is never told that the callback is over.
  - wait: 4m
  - expect: [anr]
