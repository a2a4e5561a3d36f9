name: A service that stops gives its slot to the next
about: Up to API 29 this happens within the stop. From API 30 it is posted, and so follows the return of the call.
source: ActiveServices.ServiceMap.ensureNotStartingBackgroundLocked
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - startService: First
  - startService: Sync
  - never: [Sync.onCreate]
  - stopService: First
  - api: 23-29
    expect: [processStarted, stopService.returned, Sync.onCreate]
  - api: 30+
    expect: [stopService.returned, processStarted, Sync.onCreate]
