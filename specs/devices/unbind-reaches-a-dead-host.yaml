name: On a device, a client that unbound in onServiceDisconnected got its host back by binding again
about: >
  The log has "Exception when unbinding service" and no line about a restart, in six runs. That is the cause of the
  defect unbind-loses-restart, whose harm the second bind hides.
source: a log of Android 5.0 in a public repository
api: 23
services:
  Api: { process: ":remote" }
connections:
  c1: { onServiceDisconnected: [{ unbindService: c1 }] }
steps:
  - bindService: { service: Api, connection: c1 }
  - settle
  - kill: ":remote"
  - expect: [c1.onServiceDisconnected, unbindService.returned]
  - bindService: { service: Api, connection: c1 }
  - expect: [Api.onCreate, c1.onServiceConnected]
