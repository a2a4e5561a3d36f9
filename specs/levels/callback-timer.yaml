name: A callback that hangs behind another gets its ANR in time up to API 34
source: ActiveServices.serviceTimeout
api: all
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - stall: ":remote"
  - startService: Sync
  - wait: 5s
  - startService: Sync
  - wait: 21s
  - api: 23-34
    expect: [anr]
  - api: 35+
    never: [anr]
  - resume: ":remote"
