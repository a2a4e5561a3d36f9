name: A start of 685 kB is accepted and never delivered
about: >
  The call to the system may carry a megabyte, but the one-way call to the service only half of that. Pass large data
  in a file or a database, and only its key in the intent.
source: https://github.com/square/leakcanary/issues/1049; ActiveServices.sendServiceArgsLocked
api: all
reports: [oversized-start-is-lost]
services: [Sync]
steps:
  - startService: { service: Sync, size: 685628 }
  - expect: [startService.returned value=null]
    never: [Sync.onStartCommand, threw]
    started: [Sync]
