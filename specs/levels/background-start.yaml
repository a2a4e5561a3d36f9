name: A start from the background throws from API 26, with a class of its own from 31
source: ContextImpl.startServiceCommon
api: all
services: [Sync]
steps:
  - hide
  - wait: 1m
  - startService: Sync
  - api: 23-25
    expect: [Sync.onStartCommand]
  - api: 26-30
    expect: [startService.threw exception=IllegalStateException]
    never: [threw exception=BackgroundServiceStartNotAllowedException]
  - api: 31+
    expect: [startService.threw exception=BackgroundServiceStartNotAllowedException]
