name: A null binder from another app gives onNullBinding too
source: https://github.com/android/health-samples/issues/53 (case null-binding-from-other-app)
api: 28+
services: {}
apps:
  com.other: { services: { Sync: { exported: true, nullBinder: true } } }
steps:
  - bindService: { service: Sync, connection: c1 }
  - expect: [c1.onNullBinding]
    never: [c1.onServiceConnected]
