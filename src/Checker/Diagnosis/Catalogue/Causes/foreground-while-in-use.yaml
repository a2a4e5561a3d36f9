message: "SecurityException: Starting FGS with type requires permissions and the app must be in the eligible state/exemptions"
summary: A location, camera or microphone service could not use the permission that its type needs.
explanation: >
  From API 34, for an app that targets it, these types need their own permission and a runtime permission, and the
  runtime permission counts only if the user was using the app when the service was started. Android adds the words
  about the "eligible state" for every such type, so the message does not say which of the three is missing.
source: ActiveServices.validateForegroundServiceType, ForegroundServiceTypePolicy
levels: 34+
target: 34
named: messageOrFrames
signs:
  - { says: [Starting FGS with type, eligible state] }
  - must be in the eligible state/exemptions
  - says: Starting FGS with type
    caveat: The message is cut short before the words about the eligible state, which Android adds for this type.
    throws: SecurityException
    matches: 'type ?(location|camera|microphone)(?!.*any of the permissions.*\] *$)'
clues:
  fromBackground:
    means: Android says that the service was started from the background.
    nearby: started from background can not have location/camera/microphone access
  restarted:
    means: Android had restarted the service, which it does in the background too.
    signs: " with null"
  fromTop:
    means: The app was on top when it started the service.
    nearby: { says: "uidState: TOP", lacks: TOP_SLEEPING }
    within: 10s
  hasTypePermission: The manifest declares the type's own permission.
  lacksTypePermission: The manifest does not declare the type's own permission. A library's manifest may.
  lacksCompanionPermission: The manifest declares none of the type's runtime permissions. A library's manifest may.
symptom: 'crash message="eligible state"'
histories:
  from-background:
    title: The permissions are granted, but the service is started while the app is in the background.
    type: location
    suggestedBy: [fromBackground, restarted]
    ruledOutBy: [fromTop]
    fix: >
      Start it while the app is visible, or from a tap on a notification. An alarm, a push or the boot may start a
      foreground service, but gives it no access to the location, camera or microphone.
    kotlin: |
      val start = PendingIntent.getForegroundService(
          context, 0, Intent(context, ${service}::class.java), PendingIntent.FLAG_IMMUTABLE)
      notificationManager.notify(ID, builder.addAction(0, "Start", start).build()) // the user's tap starts it
    csharp: |
      var start = PendingIntent.GetForegroundService(
          context, 0, new Intent(context, typeof(${service})), PendingIntentFlags.Immutable);
      notificationManager.Notify(Id, builder.AddAction(0, "Start", start).Build()); // the user's tap starts it
    spec: |
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      receivers:
        WakeReceiver: { script: { onReceive: [{ startForegroundService: ${service} }] } }
      steps:
        - hide
        - wait: 2m
        - broadcast: { receiver: WakeReceiver, cause: exactAlarm } # faulty
        - broadcast: { receiver: WakeReceiver, cause: notification } # mended
        - wait: 1s
        - never: [${symptom}]
          foreground: [${service}] # mended
  not-granted:
    title: The user has not granted the runtime permission, or has taken it back.
    type: location
    suggestedBy: [fromTop, lacksCompanionPermission]
    fix: Ask for the permission, and start the service only once it is granted.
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
  type-permission-undeclared:
    title: The manifest does not declare the permission that is named after the type.
    type: location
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
