message: "IllegalArgumentException: Service Intent must be explicit"
summary: A service was started, stopped or bound with an intent that names neither a class nor a package.
explanation: >
  Any app could answer an intent that has only an action. So for an app that targets API 21 or later the call throws
  in the caller, before the system hears of it. If the frames are a library's, it is that library which needs updating.
source: ContextImpl.validateServiceIntent
named: nowhere
signs: [Service Intent must be explicit, { topFrame: validateServiceIntent }]
symptom: 'threw message="must be explicit"'
histories:
  action-only:
    title: The intent has only an action.
    target: 21
    fix: Name the service's class, or at least its package.
    kotlin: |
      val intent = Intent("${action}").setPackage(SERVICE_PACKAGE) // for your own service: packageName
    csharp: |
      var intent = new Intent("${action}").SetPackage(ServicePackage); // for your own service: PackageName
    spec: |
      services:
        ${class}: { actions: [${action}] }
      steps:
        - bindService: { action: ${action}, connection: connection } # faulty
        - bindService: { action: ${action}, package: ${package}, connection: connection } # mended
        - never: [${symptom}]
          running: [${service}] # mended
