name: An update may strike before the client has ever been connected
about: The client then gets onBindingDied alone, so it must not wait for onServiceDisconnected.
source: ActiveServices.bringDownServiceLocked; LoadedApk.ServiceDispatcher.doConnected
api: 26+
services: {}
apps:
  com.other: { services: { Api: { exported: true } } }
faults:
  - update: com.other
steps:
  - bindService: { service: Api, connection: c1 }
  - sometimes: [bindService.returned value=true, c1.onBindingDied]
    never: [Api.onDestroy, crash]
