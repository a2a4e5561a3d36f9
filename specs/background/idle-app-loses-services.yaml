name: From API 26 an app's started services are stopped a minute after it is hidden
source: ActiveServices.stopInBackgroundLocked
services:
  Sync: {}
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - hide: com.example
  - wait: 59999ms
  - never: [Sync.onDestroy]
  - wait: 1ms
  - api: 26+
    expect: [Sync.onDestroy]
  - wait: 1h
  - never: [Sync.onDestroy, Sync.onCreate]
