name: A service that stops gives its slot to the next
about: Up to API 28 this happens within the stop. At API 34 it is posted, and so follows the return of the call.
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
  - api: [23, 25, 28]
    expect: [processStarted, stopService.returned, Sync.onCreate]
  - api: 34
    expect: [stopService.returned, processStarted, Sync.onCreate]
