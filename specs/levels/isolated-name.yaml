name: From API 29 the process of an isolated service is named after its class
source: ActiveServices.retrieveServiceLocked
api: all
services:
  Box: { process: ":box", isolated: true }
  Other: { process: ":box", isolated: true }
steps:
  - startService: Box
  - startService: Other
  - api: 23-28
    count: { Box.processStarted: 2 }
  - api: 29+
    count: { Box.processStarted: 1, Other.processStarted: 1 }
