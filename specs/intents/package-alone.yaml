name: An intent with only a package finds the first service that has a filter
services:
  Plain: {}
  Sync: { actions: [SYNC] }
steps:
  - startService: { package: com.example }
  - expect: [startService.returned value=Sync]
