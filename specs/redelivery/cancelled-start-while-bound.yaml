name: From API 30 a bound service stays started after its last start has been given up
about: Before, giving up the start also stops the service, so that the unbind destroys it.
source: ActiveServices.killServicesLocked
api: 27+
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { times: 3 } }] } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - settle
  - startService: Sync
  - wait: 2h
  - count: { crash: 3, Sync.onCreate: 4 }
  - unbindService: c1
  - api: 27-29
    expect: [Sync.onDestroy]
  - api: 30+
    expect: [Sync.onUnbind]
    never: [Sync.onDestroy]
