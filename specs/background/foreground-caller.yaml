name: The starts of a visible app are never delayed
maxStartingBackground: 1
services:
  First: { process: ":first" }
  Sync: { process: ":remote" }
steps:
  - startService: First
  - startService: Sync
  - count: { onStartCommand: 2 }
