name: A bind with a null connection is refused
source: ContextImpl.bindServiceCommon
services:
  Sync: {}
steps:
  - bindService: { service: Sync, connection: null }
  - expect: [bindService.threw exception=IllegalArgumentException message="connection is null"]
    listed: []
