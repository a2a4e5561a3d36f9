name: From API 26 a background start into a process that is still starting is delayed
about: Before, a process that has not attached ranks above every other.
source: ActivityManager.PROCESS_STATE_NONEXISTENT
maxStartingBackground: 1
services:
  First: { process: ":remote" }
  Sync: { process: ":remote" }
steps:
  - hide: com.example
  - stall: ":remote"
  - startService: First
  - startService: Sync
  - resume: ":remote"
  - api: 23-25
    expect: [Sync.onCreate]
  - api: 26+
    never: [Sync.onCreate]
    delayed: [Sync]
