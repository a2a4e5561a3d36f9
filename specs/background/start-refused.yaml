name: An idle app is refused a plain start
source: https://github.com/xamarin/GooglePlayServicesComponents/issues/120 (case background-start-refused)
api: 26+
services:
  Sync: {}
steps:
  - hide: com.example
  - wait: 59999ms
  - startService: Sync
  - expect: [Sync.onStartCommand]
  - wait: 1ms
  - startService: Sync
  - api: 26-30
    expect: [startService.threw exception=IllegalStateException]
  - api: 31+
    expect: [startService.threw exception=BackgroundServiceStartNotAllowedException]
