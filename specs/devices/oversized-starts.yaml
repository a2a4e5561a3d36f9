name: On devices, a start of 1,217,636 bytes threw, and one of 685,628 bytes was lost
source: https://github.com/inaturalist/iNaturalistAndroid/issues/987; https://github.com/square/leakcanary/issues/1049
api: [27, 29]
corrections: [oneWayLimit]
services: [Sync]
steps:
  - startService: { service: Sync, size: 1217636 }
  - expect: [startService.threw message=TransactionTooLargeException]
  - startService: { service: Sync, size: 685628 }
  - expect: [startService.returned value=null]
    never: [threw, Sync.onStartCommand]
