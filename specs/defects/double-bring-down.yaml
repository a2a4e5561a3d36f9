name: A delayed service that cannot get a process is brought down twice by a force-stop
about: >
  The force-stop ends First, which frees the slot. Sync is released, cannot get a process and is brought down, and
  then the force-stop comes to it too. Nothing is needed: the service gets one onDestroy, and the entry goes when its
  process does.
api: 23-27
reports: [double-bring-down]
maxStartingBackground: 1
unstartable: [":remote"]
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - startService: First
  - settle
  - startService: Sync
  - delayed: [Sync]
  - forceStop: com.example
  - never: [Sync.onCreate]
    listed: []
---
name: A service whose delayed start is stopped is brought down twice
about: >
  Its first start is pending and its second is delayed. The attach carries out the stop, and then finds it unneeded.
  Nothing is needed: the service gets one onDestroy, and the entry goes when its process does.
api: 26+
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
