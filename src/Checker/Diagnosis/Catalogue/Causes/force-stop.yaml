message: Force stopping service
summary: The app was force-stopped, which ends its services for good.
explanation: >
  A force-stop kills the app's processes with no onDestroy, forgets its services, and cancels its alarms and jobs.
  Nothing is restarted, sticky or foreground. Up to API 29 the log may still say "Scheduling restart", but that restart
  never comes. The end of the "Force stopping" line says who asked for it.
source: ActivityManagerService.forceStopPackageLocked, ActiveServices.bringDownDisabledPackageServicesLocked
signs:
  - { says: Force stopping service, matches: '^Force stopping service ?(ServiceRecord|\S+/)' }
sequences:
  - '"Force stopping PACKAGE", and with it "Scheduling restart" for a service of that package'
clues:
  asked:
    means: Another process asked for it, as Settings, adb and cleaners do.
    signs: &asked { says: "Force stopping ", matches: ': from (pid|process)' }
    nearby: *asked
    within: 2s
  installed:
    means: The reason is an installation or a test run.
    signs: &installed { says: "Force stopping ", matches: ': (install|deletePackage|pkg removed|start instr|finished inst|killDueToPackageUpdate)' }
    nearby: *installed
    within: 2s
  cleaned:
    means: The reason is none that Android's own code gives.
    signs: &cleaned
      says: "Force stopping "
      matches: 'user=-?\d+: (?!from (pid|process)|install|deletePackage|pkg |start instr|finished inst|killDueTo|clear data|set debug|uid |finish user|storage|$)'
    nearby: *cleaned
    within: 2s
histories:
  by-user:
    title: The user pressed "Force stop", or a tool ran am force-stop.
    suggestedBy: [asked]
    ruledOutBy: [installed, cleaned]
    fix: No code survives it. Start the service again when the app is next opened, and save its state as it goes.
    kotlin: &resume |
      override fun onResume() { // of the main activity
          super.onResume()
          if (settings.shouldRun) startService(Intent(this, ${service}::class.java))
      }
    csharp: &resumeInCode |
      protected override void OnResume() // of the main activity
      {
          base.OnResume();
          if (settings.ShouldRun) StartService(new Intent(this, typeof(${service})));
      }
    spec: &spec |
      services:
        ${class}: { startResult: START_STICKY }
      steps:
        - startService: ${service}
        - settle
        - forceStop
        - wait: 1m
        - launch
        - startService: ${service} # mended
        - running: [${service}]
  by-update:
    title: The app was installed, updated or put under test.
    shownBy: [installed]
    specLevels: 26+
    fix: Start the service again from a receiver of MY_PACKAGE_REPLACED, which may start a foreground service.
    kotlin: |
      override fun onReceive(context: Context, intent: Intent) { // ACTION_MY_PACKAGE_REPLACED
          context.startForegroundService(Intent(context, ${service}::class.java))
      }
    csharp: |
      public override void OnReceive(Context? context, Intent? intent) => // ActionMyPackageReplaced
          context!.StartForegroundService(new Intent(context, typeof(${service})));
    spec: |
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      receivers: # mended
        UpdateReceiver: # mended
          actions: [android.intent.action.MY_PACKAGE_REPLACED] # mended
          script: { onReceive: [{ startForegroundService: ${service} }] } # mended
      steps:
        - startForegroundService: ${service}
        - settle
        - update
        - wait: 1m
        - running: [${service}]
  by-cleaner:
    title: A vendor's battery or memory cleaner stopped the app, as some do at a swipe from Recents.
    suggestedBy: [cleaned]
    fix: Ask the user to exempt the app in the vendor's settings, and start the service again when the app is next opened.
    kotlin: *resume
    csharp: *resumeInCode
    spec: *spec
