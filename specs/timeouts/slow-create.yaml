name: A service that is not created within 20 seconds of a foreground start is an ANR
source: https://github.com/dotnet/android/issues/6143 (case anr-executing-service)
services:
  Sync: {}
steps:
  - stall: com.example
  - startService: Sync
  - wait: 20s
  - never: [anr]
  - wait: 1ms
  - expect: [anr, processDied reason=anr]
    never: [crash]
