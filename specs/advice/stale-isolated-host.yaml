name: An isolated service with one connection and no start can be bound again after a death
api: all
services:
  Box: { process: ":box", isolated: true }
steps:
  - bindService: { service: Box, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":box"
  - unbindService: c1
  - settle
  - bindService: { service: Box, connection: c1 }
  - expect: [Box.onCreate, c1.onServiceConnected]
