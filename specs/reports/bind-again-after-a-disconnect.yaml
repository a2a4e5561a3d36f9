name: A client that binds again in onServiceDisconnected gains nothing, as the first binding still stands
source: https://github.com/josesamuel/remoter/issues/9
api: all
services:
  Remote: { process: ":remote" }
connections:
  c1: { onServiceDisconnected: [{ bindService: { service: Remote, connection: c1 } }] }
steps:
  - bindService: { service: Remote, connection: c1 }
  - expect: [c1.onServiceConnected]
  - kill: ":remote"
  - wait: 1m
  - expect: [c1.onServiceDisconnected, c1.onServiceConnected]
    count: { c1.onServiceConnected: 1 }
    never: [c1.onBindingDied]
