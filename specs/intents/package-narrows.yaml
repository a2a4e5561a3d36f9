name: The package of an intent decides whose filter is asked
services:
  Mine: { actions: [SYNC] }
apps:
  com.other: { services: { Theirs: { actions: [SYNC] } } }
steps:
  - bindService: { action: SYNC, connection: c1, package: com.other }
  - expect: [c1.onServiceConnected service=Theirs]
    never: [Mine.onCreate]
  - bindService: { action: UPLOAD, connection: c2, package: com.other }
  - expect: [bindService.returned value=false]
