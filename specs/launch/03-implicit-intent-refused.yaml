name: An intent with neither component nor package is refused from target SDK 21
source: ContextImpl.validateServiceIntent
targetSdk: 21
services:
  Sync: { actions: [SYNC] }
steps:
  - startService: { action: SYNC }
  - stopService: { action: SYNC }
  - expect:
      - startService.threw exception=IllegalArgumentException message="Service Intent must be explicit"
      - stopService.threw exception=IllegalArgumentException
    never: [Sync.onCreate]
