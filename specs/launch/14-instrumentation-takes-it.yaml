name: Instrumentation.onException can take an exception, and the process lives
source: ActivityThread.handleServiceArgs
handlesExceptions: true
services:
  Sync: { script: { onStartCommand: [throw] } }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand, exceptionHandled exception=RuntimeException]
    never: [crash, processDied]
    calls: [Instrumentation.onException]
  # The system is never told that the callback is over.
  - wait: 4m
  - expect: [anr]
