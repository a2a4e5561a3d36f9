name: A component decides alone, whatever the action
services:
  Sync: {}
  Upload: { actions: [UPLOAD] }
steps:
  - startService: { service: Sync, action: UPLOAD }
  - expect: [Sync.onStartCommand action=UPLOAD]
    never: [Upload.onCreate]
