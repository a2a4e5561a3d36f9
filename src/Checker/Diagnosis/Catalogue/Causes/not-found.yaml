message: "Unable to start service Intent U=0: not found"
summary: An intent matched no service that the caller may see.
explanation: >
  Android looked for the service and found none that is declared, enabled, installed for that user and visible to the
  caller. Nothing is thrown: startService returns null and bindService false, and the connection must still be unbound.
  Libraries probe for optional services in this way, so the line may be harmless.
source: ActiveServices.retrieveServiceLocked
signs:
  - { says: Unable to start service Intent, matches: '\} ?(U ?= ?\d+ ?)?: ?not ?found' }
clues:
  otherUser:
    means: The call was made for a user other than the first, such as a work profile.
    signs: { says: "} U=", matches: 'U=[1-9]' }
  declared: The manifest declares the service.
  undeclared: The manifest does not declare the service. A library's manifest may.
  disabled: The manifest disables the service.
symptom: bindService.returned value=false
histories:
  undeclared:
    title: No manifest declares it under that name, or its app is not installed.
    suggestedBy: [undeclared]
    ruledOutBy: [declared]
    fix: Declare it inside <application>, with its full name and any action that callers use.
    xml: |
      <service android:name="${class}" android:exported="false" />
    csharp: |
      [Service(Name = "${class}")]
    spec: |
      services: {} # faulty
      services: [${class}] # mended
      steps:
        - bindService: { undeclared: ${class}, connection: connection } # faulty
        - bindService: { service: ${service}, connection: connection } # mended
        - never: [${symptom}]
          running: [${service}] # mended
  not-visible:
    title: It belongs to another app, which the caller's manifest does not say that it looks for.
    levels: 30+
    fix: Name the service's package under <queries> in the caller's manifest.
    xml: |
      <queries><package android:name="${package}" /></queries>
    csharp: |
      // In AndroidManifest.xml: <queries><package android:name="${package}" /></queries>
    spec: |
      services:
        ${class}: { exported: true }
      apps:
        com.example.client:
          services: {}
          queries: { packages: [] } # faulty
          queries: { packages: [${package}] } # mended
      steps:
        - launch: com.example.client
        - bindService: { service: ${service}, connection: connection, from: com.example.client }
        - never: [${symptom}]
          running: [${service}] # mended
  disabled:
    title: The service or its app is disabled.
    suggestedBy: [disabled]
    ruledOutBy: [undeclared]
    fix: Enable it in the manifest, or with PackageManager.setComponentEnabledSetting before the call.
    xml: |
      <service android:name="${class}" android:enabled="true" />
    csharp: |
      [Service(Enabled = true)]
    spec: |
      services:
        ${class}: { enabled: false } # faulty
        ${class}: { enabled: true } # mended
      steps:
        - bindService: { service: ${service}, connection: connection }
        - never: [${symptom}]
          running: [${service}] # mended
  other-user:
    title: Its app is not installed for that user, or the user has not unlocked the device since it booted.
    suggestedBy: [otherUser]
    fix: Install the app for that user. A service that must run before the first unlock needs directBootAware.
    outside: the model has one user, who is always unlocked
