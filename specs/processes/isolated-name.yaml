name: From API 29 an isolated process is named after its class
source: ActiveServices.getProcessNameForService
api: 29+
services:
  Box: { process: ":box", isolated: true }
steps:
  - bindService: { service: Box, connection: c1 }
  - expect: [processStarted process=com.example:box:com.example.Box]
