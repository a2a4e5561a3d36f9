name: Of several services with an action, the first enabled one is chosen
services:
  Off: { actions: [SYNC], enabled: false }
  Other: { actions: [UPLOAD] }
  First: { actions: [SYNC] }
  Second: { actions: [SYNC] }
steps:
  - startService: { action: SYNC, package: com.example }
  - expect: [startService.returned value=First, First.onStartCommand action=SYNC]
    count: { onCreate: 1 }
