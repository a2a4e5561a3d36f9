name: Two isolated services never share a process
services:
  Box: { process: ":box", isolated: true }
  Jail: { process: ":box", isolated: true }
steps:
  - bindService: { service: Box, connection: c1 }
  - expect: [processStarted]
  - bindService: { service: Jail, connection: c2 }
  - expect: [processStarted, Jail.onCreate]
