name: Up to API 28 an isolated process that survives a force-stop falls to the next one, of any app
about: It survives because it has a callback outstanding.
source: ActiveServices.collectPackageServicesLocked
services:
  Box: { process: ":box", isolated: true }
apps: [com.other]
steps:
  - startService: Box
  - settle
  - stall: ":box"
  - startService: Box
  - forceStop: com.example
  - expect: [com.example.processDied]
    never: [Box.processDied]
  - forceStop: com.other
  - api: 23-28
    expect: [Box.processDied]
  - api: 29+
    never: [Box.processDied]
  - wait: 20001ms
  - api: 29+
    expect: [Box.anr]
