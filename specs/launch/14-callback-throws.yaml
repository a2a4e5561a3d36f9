name: An exception from onCreate or onStartCommand crashes the process and says which it was
source: ActivityThread.handleCreateService, handleServiceArgs
services:
  Early: { process: ":early", script: { onCreate: [{ throw: { times: 1 } }] } }
  Late: { process: ":late", script: { onStartCommand: [{ throw: { times: 1 } }] } }
steps:
  - startService: Early
  - expect: [crash message="Unable to create service", processDied reason=crash]
  - startService: Late
  - expect: [crash message="Unable to start service", processDied reason=crash]
