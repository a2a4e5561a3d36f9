name: A start from the foreground is not delayed, and so is not stranded
api: 23-29
maxStartingBackground: 1
targetSdk: 23
services:
  First: { process: ":first" }
  Late: { process: ":remote" }
steps:
  - hide
  - startService: First
  - launch
  - startService: Late
  - settle
  - kill: ":remote"
  - wait: 1s
  - running: [First, Late]
