name: A foreground start with 1.8 MB of extras throws in the caller and starts nothing
source: https://github.com/WirelessAlien/ZipXtract/issues/71; ContextImpl.startServiceCommon
api: 26+
services: [Packer]
steps:
  - startForegroundService: { service: Packer, size: 1800000 }
  - wait: 1m
  - expect: [startForegroundService.threw exception=RuntimeException message=TransactionTooLargeException]
    never: [Packer.onCreate, anr]
    listed: []
