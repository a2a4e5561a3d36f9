name: A service whose delayed start is stopped is brought down twice
about: >
  Its first start is pending and its second is delayed. The attach carries out the stop, and then finds it unneeded.
  Nothing is needed: the service gets one onDestroy, and the entry goes when its process does.
api: [28, 34]
reports: [double-bring-down]
maxStartingBackground: 1
services:
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - stall: ":remote"
  - startService: Sync
  - startService: Sync
  - stopService: Sync
  - resume: ":remote"
  - count: { Sync.onDestroy: 1 }
    destroying: [Sync]
