name: A bind with nothing but an action throws
source: android.app.cts.ServiceTest#testImplicitIntentFailsOnApiLevel21 (case cts-implicit-bind-rejected)
services:
  Sync: { actions: [SYNC] }
steps:
  - bindService: { action: SYNC, connection: c1, flags: [] }
  - expect: [bindService.threw exception=IllegalArgumentException]
