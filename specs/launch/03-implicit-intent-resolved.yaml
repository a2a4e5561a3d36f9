name: Below target SDK 21 an action alone finds a service through its filter
source: ContextImpl.validateServiceIntent
targetSdk: 20
services:
  Sync: { actions: [SYNC] }
steps:
  - startService: { action: SYNC }
  - expect: [startService.returned value=Sync, Sync.onStartCommand action=SYNC]
