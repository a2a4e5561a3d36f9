name: A refused start leaves a record of the service
about: >
  The record is made before the permission is checked, so its own app can then stop a service that never ran. Do not
  take true from stopService, or a listed service, to mean that it was running.
api: all
reports: [refusal-leaves-record]
services: {}
apps:
  com.other: { services: [Private] }
steps:
  - startService: Private
  - expect: [startService.threw exception=SecurityException]
  - launch: com.other
  - settle
  - stopService: { service: Private, from: com.other }
  - expect: [stopService.returned value=true]
    never: [Private.onCreate]
