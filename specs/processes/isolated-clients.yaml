name: The clients of an isolated service share its process
source: >
  android.app.cts.ServiceTest#testBindIsolatedServiceInstances (same-instance half); Javadoc
  ServiceInfo#FLAG_ISOLATED_PROCESS (case cts-isolated-clients-share-process)
services:
  Box: { process: ":box", isolated: true }
steps:
  - bindService: { service: Box, connection: c1 }
  - expect: [processStarted, Box.onCreate, c1.onServiceConnected]
  - bindService: { service: Box, connection: c2 }
  - expect: [bindService.returned value=true, c2.onServiceConnected]
    never: [processStarted, Box.onCreate]
