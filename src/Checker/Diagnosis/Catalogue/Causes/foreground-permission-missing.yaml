message: "SecurityException: Starting FGS with type requires permissions, or Permission Denial: startForeground"
summary: startForeground was called without a permission that it needs.
explanation: >
  An app that targets API 28 or later needs FOREGROUND_SERVICE to call startForeground. From API 34, for an app that
  targets it, each type also needs the permission that is named after it, and some types need one more from a list.
  Android's message gives all that the type needs, not only what is missing.
source: ActiveServices.setServiceForegroundInnerLocked, validateForegroundServiceType
levels: 28+
named: messageOrFrames
signs:
  - "Permission Denial: startForeground"
  # A message that was cut short may have lost the words that mark a while-in-use type.
  - says: [Starting FGS with type, requires permissions]
    lacks: eligible state
    matches: &notWhileInUse 'type ?(?!location|camera|microphone)\w+( |callerApp)|any of the permissions.*\] *$'
  - { says: Starting FGS with type, throws: SecurityException, lacks: eligible state, matches: *notWhileInUse }
  - &enforced { throws: SecurityException, frame: enforcePermission, calledBy: setServiceForegroundInnerLocked }
clues:
  base:
    means: What failed is the check of FOREGROUND_SERVICE itself.
    signs: ["Permission Denial: startForeground", *enforced]
  byType:
    means: Android lists the permissions of a type.
    levels: 34+
    signs: Starting FGS with type
  onlyOwn:
    means: The type needs no permission but its own.
    signs: { says: Starting FGS with type, matches: 'allOf=true \[[^\]]*\]', lacks: any of the permissions }
  projection:
    means: The type is mediaProjection, whose second permission is the user's consent.
    signs: Starting FGS with type mediaProjection
  otherType:
    means: The type is not mediaProjection.
    signs: { says: Starting FGS with type, lacks: mediaProjection }
  hasTypePermission: The manifest declares the type's own permission.
  lacksTypePermission: The manifest does not declare the type's own permission. A library's manifest may.
  lacksCompanionPermission: The manifest declares none of the type's "any of" permissions.
symptom: 'crash message="requires permissions"'
histories:
  base-undeclared:
    title: The manifest does not declare FOREGROUND_SERVICE.
    target: 28
    shownBy: [base]
    ruledOutBy: [byType]
    symptom: 'crash message="Permission Denial"'
    fix: Declare it. It is granted at installation, so there is nothing to ask the user.
    xml: |
      <uses-permission android:name="${basePermission}" />
    csharp: |
      [assembly: UsesPermission("${basePermission}")]
    spec: |
      permissions: [${permissions}] # mended
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      steps:
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
  type-permission-undeclared:
    title: The manifest does not declare the permission that is named after the type.
    levels: 34+
    target: 34
    shownBy: [onlyOwn]
    suggestedBy: [lacksTypePermission]
    ruledOutBy: [hasTypePermission]
    fix: Declare ${typePermission}.
    xml: |
      <uses-permission android:name="${typePermission}" />
    csharp: |
      [assembly: UsesPermission("${typePermission}")]
    spec: |
      permissions: [${permissionsButOwn}] # faulty
      permissions: [${permissions}] # mended
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      steps:
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
  none-of-the-list:
    title: The app holds none of the type's "any of" permissions.
    levels: 34+
    target: 34
    type: connectedDevice
    suggestedBy: [lacksCompanionPermission]
    ruledOutBy: [projection]
    fix: Declare one from Android's list. If it is a runtime permission, start the service only once it is granted.
    kotlin: |
      if (checkSelfPermission("${companionPermission}") == PackageManager.PERMISSION_GRANTED)
          startForegroundService(Intent(this, ${service}::class.java))
    csharp: |
      if (CheckSelfPermission("${companionPermission}") == Permission.Granted)
          StartForegroundService(new Intent(this, typeof(${service})));
    spec: |
      permissions: [${basePermission}, ${typePermission}] # faulty
      permissions: [${permissions}] # mended
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      steps:
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
  no-consent:
    title: A mediaProjection service enters the foreground before the user has agreed to the capture.
    levels: 34+
    target: 34
    type: mediaProjection
    suggestedBy: [projection]
    ruledOutBy: [otherType]
    fix: Ask with createScreenCaptureIntent, and start the service only after RESULT_OK. Each consent serves once.
    kotlin: |
      registerForActivityResult(StartActivityForResult()) { result ->
          if (result.resultCode == RESULT_OK) startForegroundService(Intent(this, ${service}::class.java))
      }
    csharp: |
      // In OnActivityResult, for CreateScreenCaptureIntent:
      if (resultCode == Result.Ok) StartForegroundService(new Intent(this, typeof(${service})));
    spec: |
      permissions: [${basePermission}, ${basePermission}_MEDIA_PROJECTION]
      consents: []
      services:
        ${class}: { foregroundServiceType: mediaProjection, script: { onStartCommand: [startForeground] } }
      steps:
        - consent: mediaProjection # mended
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
