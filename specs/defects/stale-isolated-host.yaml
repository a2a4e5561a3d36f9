name: An isolated service can wait for ever for a process that has died
about: >
  An unbind that reaches the dead host takes the service out of it, so the clean-up does not make the service forget
  that host. Bind an isolated service through one connection with BIND_AUTO_CREATE, and do not start it as well.
api: all
reports: [stale-isolated-host]
services:
  Box: { process: ":box", isolated: true }
steps:
  - startService: Box
  - bindService: { service: Box, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":box"
  - unbindService: c1
  - settle
  - startService: Box
  - wait: 30s
  - started: [Box]
