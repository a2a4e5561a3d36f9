name: A blocked main thread is no service ANR while no callback is outstanding
services:
  Sync: {}
steps:
  - startService: Sync
  - settle
  - block: 1m
  - wait: 2m
  - never: [anr]
