message: "MissingForegroundServiceTypeException: Starting FGS without a type"
summary: startForeground was called with no type, or with one that the manifest or the level does not allow.
explanation: >
  A foreground service has types, which its manifest declares and startForeground may narrow. From API 29 a type that
  the manifest lacks throws IllegalArgumentException ("is not a subset of foregroundServiceType attribute"). From API 34,
  for an app that targets it, having no type throws MissingForegroundServiceTypeException, and passing none or an
  unknown one throws InvalidForegroundServiceTypeException ("has been prohibited"). It fails in the same way every time.
source: ActiveServices.setServiceForegroundInnerLocked, validateForegroundServiceType
levels: 29+
named: messageOrFrames
signs:
  - Starting FGS without a type
  - is not a subset of foregroundServiceType
  - { says: [Starting FGS with type, has been prohibited] }
  - throws: [MissingForegroundServiceTypeException, InvalidForegroundServiceTypeException]
clues:
  missing:
    means: Android says that the service has no type.
    levels: 34+
    signs: [Starting FGS without a type, { throws: MissingForegroundServiceTypeException }]
  invalid:
    means: Android says that the type is prohibited.
    levels: 34+
    signs: [has been prohibited, { throws: InvalidForegroundServiceTypeException }]
  none:
    means: The prohibited type is "none".
    signs: Starting FGS with type none
  unknown:
    means: The prohibited type is not "none".
    signs: { says: [Starting FGS with type, has been prohibited], lacks: with type none }
  notSubset:
    means: Android says that the type passed is not among those of the manifest.
    signs: is not a subset of foregroundServiceType
histories:
  none-declared:
    title: The manifest gives the service no foregroundServiceType.
    levels: 34+
    target: 34
    shownBy: [missing]
    ruledOutBy: [invalid]
    symptom: crash exception=MissingForegroundServiceTypeException
    fix: Declare the type that fits the service's work, and its permission.
    xml: &declare |
      <uses-permission android:name="${typePermission}" />
      <service android:name="${class}" android:foregroundServiceType="${type}" />
    csharp: &declareInCode |
      [assembly: UsesPermission("${typePermission}")]
      [Service(ForegroundServiceType = ForegroundService.Type${pascalType})]
    spec: |
      permissions: [${basePermission}] # faulty
      permissions: [${permissions}] # mended
      services:
        ${class}:
          foregroundServiceType: ${type} # mended
          script: { onStartCommand: [startForeground] }
      steps:
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
  not-declared:
    title: startForeground is given a type that the manifest does not declare for the service.
    shownBy: [notSubset]
    symptom: 'crash message="is not a subset"'
    fix: Add ${type} to the service's types in the manifest, or stop passing it. Check the merged manifest.
    xml: *declare
    csharp: *declareInCode
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type} # mended
          script: { onStartCommand: [{ startForeground: { type: [${type}] } }] }
      steps:
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
  none-passed:
    title: startForeground is given the type 0, which is "none".
    levels: 34+
    target: 34
    shownBy: [none]
    symptom: crash exception=InvalidForegroundServiceTypeException
    fix: Pass a type that the manifest declares, or leave the argument out to mean all of those.
    kotlin: &pass |
      startForeground(NOTIFICATION_ID, buildNotification(), ServiceInfo.FOREGROUND_SERVICE_TYPE_${upperType})
    csharp: &passInCode |
      StartForeground(NotificationId, BuildNotification(), ForegroundService.Type${pascalType});
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onStartCommand: [{ startForeground: { type: [] } }] } # faulty
          script: { onStartCommand: [{ startForeground: { type: [${type}] } }] } # mended
      steps:
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
  too-new:
    title: The type is one that this level does not know, such as mediaProcessing at API 34.
    levels: 34+
    specLevels: 34
    target: 34
    shownBy: [unknown]
    symptom: crash exception=InvalidForegroundServiceTypeException
    fix: Declare an older type as well, and pass the new one only on levels that have it.
    kotlin: |
      val type = if (Build.VERSION.SDK_INT >= 35) ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PROCESSING
          else ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC
      startForeground(NOTIFICATION_ID, buildNotification(), type)
    csharp: |
      var type = OperatingSystem.IsAndroidVersionAtLeast(35)
          ? ForegroundService.TypeMediaProcessing
          : ForegroundService.TypeDataSync;
      StartForeground(NotificationId, BuildNotification(), type);
    spec: |
      permissions: [${basePermission}, ${basePermission}_DATA_SYNC, ${basePermission}_MEDIA_PROCESSING]
      services:
        ${class}:
          foregroundServiceType: [dataSync, mediaProcessing]
          script: { onStartCommand: [{ startForeground: { type: [mediaProcessing] } }] } # faulty
          script: { onStartCommand: [{ startForeground: { type: [dataSync] } }] } # mended
      steps:
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
