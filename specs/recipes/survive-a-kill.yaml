name: A service that asks for redelivery gets its intent back, wherever it is killed
about: The app is visible all along. The throw stands for code that reads the intent.
api: all
services:
  Upload:
    process: ":upload"
    startResult: START_REDELIVER_INTENT
    script: { onStartCommand: [{ throw: { ifNullIntent: true } }] }
intended: [unused-script]
faults:
  - kill: ":upload"
steps:
  - startService: { service: Upload, extra: photo }
  - wait: 1m
  - sometimes: [Upload.onStartCommand extra=photo flags=START_FLAG_REDELIVERY]
    never: [crash, Upload.onStartCommand intent=null]
---
name: A sticky service that reads its intent crashes after a kill
api: all
services:
  Upload: { process: ":upload", script: { onStartCommand: [{ throw: { ifNullIntent: true, times: 1 } }] } }
steps:
  - startService: { service: Upload, extra: photo }
  - settle
  - kill: ":upload"
  - wait: 1s
  - expect: [Upload.onStartCommand intent=null, crash]
