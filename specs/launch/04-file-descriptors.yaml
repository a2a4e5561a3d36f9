name: An intent that carries file descriptors is refused, and nothing changes
about: The caller's own parcel refuses them, so the system's check is never reached.
source: Intent.prepareToLeaveProcess; Parcel.writeFileDescriptor
services:
  Sync: {}
steps:
  - startService: { service: Sync, fileDescriptors: true }
  - expect: [startService.threw exception=RuntimeException message="Not allowed to write file descriptors here"]
    never: [threw exception=IllegalArgumentException]
    listed: []
