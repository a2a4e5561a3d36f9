name: An intent that carries file descriptors is refused, and nothing changes
source: ActivityManagerService.startService
services:
  Sync: {}
steps:
  - startService: { service: Sync, fileDescriptors: true }
  - expect: [startService.threw exception=IllegalArgumentException message="File descriptors passed in Intent"]
    listed: []
