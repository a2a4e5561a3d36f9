message: "SecurityException: Not allowed to bind to service, or Permission Denial: Accessing service"
summary: One app tried to use a service of another that is not open to it.
explanation: >
  An app with another uid may start, stop or bind a service only if that is exported, and if the app holds the
  permission that the service asks for. Otherwise the call throws SecurityException. The exception of a bind does not
  say which was the matter, but the system's "Permission Denial" line just before it does.
source: ActiveServices.retrieveServiceLocked
signs:
  - "Permission Denial: Accessing service"
  - Not allowed to bind to service
  - Not allowed to stop service
  - { says: [Not allowed to start service, without permission] }
  - "SecurityException: Not allowed to start service"
clues:
  notExported:
    means: Android says that the service is not exported.
    signs: not exported from uid
  guarded:
    means: Android names the permission that the caller lacks.
    signs:
      - { says: [Accessing service, " requires "] }
      - { says: without permission, lacks: not exported }
  exported: The manifest exports the service.
  unexported: The manifest does not export the service.
  unguarded: The manifest asks for no permission on the service.
symptom: bindService.threw exception=SecurityException
histories:
  not-exported:
    title: The service is not exported.
    shownBy: [notExported]
    suggestedBy: [unexported]
    ruledOutBy: [exported]
    fix: If other apps are meant to use it, export it, best behind a permission. If it is not yours, they are not.
    xml: |
      <service android:name="${class}" android:exported="true" />
    csharp: |
      [Service(Exported = true)]
    spec: |
      services:
        ${class}: { exported: false } # faulty
        ${class}: { exported: true } # mended
      apps:
        com.example.client: { services: {} }
      steps:
        - launch: com.example.client
        - bindService: { service: ${service}, connection: connection, from: com.example.client }
        - never: [${symptom}]
          running: [${service}] # mended
  lacks-permission:
    title: The caller does not hold the service's permission.
    shownBy: [guarded]
    ruledOutBy: [unguarded]
    fix: >
      Declare the permission in the caller. A signature permission also needs the same signing key, and the app that
      defines it may have to be installed first.
    xml: |
      <uses-permission android:name="${guard}" />
    csharp: |
      [assembly: UsesPermission("${guard}")]
    spec: |
      services:
        ${class}: { exported: true, permission: ${guard} }
      apps:
        com.example.client:
          services: {}
          permissions: [${guard}] # mended
      steps:
        - launch: com.example.client
        - bindService: { service: ${service}, connection: connection, from: com.example.client }
        - never: [${symptom}]
          running: [${service}] # mended
