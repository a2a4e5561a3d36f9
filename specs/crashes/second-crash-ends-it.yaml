name: Up to API 26 a service is given up at its second crash
source: https://github.com/ACRA/acra/issues/477 (case second-crash-ends-sticky-service)
api: 23-26
services:
  Sync: { process: ":remote" }
steps:
  - startService: Sync
  - settle
  - hide: com.example
  - throw: ":remote"
  - wait: 10m
  - expect: [crash, Sync.onCreate]
  - throw: ":remote"
  - wait: 1h
  - expect: [crash]
    never: [Sync.onCreate]
