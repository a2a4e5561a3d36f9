name: A bound service is not restarted if a delayed start is dropped as its app goes idle
about: >
  The start takes the place of the restart, and then waits for a slot. Going idle ends the wait without bringing the
  service up. Do not start a bound service from the background just after onServiceDisconnected; if you must, bind it
  again too.
source: ActiveServices.stopInBackgroundLocked
api: 26+
reports: [idle-drops-delayed-start]
intended: [hash-order] # If First is stopped before Sync, its slot goes to Sync.
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - bindService: { service: Sync, connection: c1 }
  - hide: com.example
  - wait: 59s
  - startService: First
  - settle
  - kill: ":remote"
  - expect: [c1.onServiceDisconnected]
  - startService: Sync
  - wait: 5m
  - api: 28+
    never: [Sync.onCreate]
