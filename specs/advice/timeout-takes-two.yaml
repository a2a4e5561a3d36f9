name: A start from the foreground is not released by the timeout of another
api: 23-29
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
  Late: { process: ":late" }
steps:
  - hide
  - startService: First
  - settle
  - stall: ":remote"
  - startService: Sync
  - launch
  - startService: Late
  - wait: 25s
  - resume: ":remote"
  - running: [First, Late]
