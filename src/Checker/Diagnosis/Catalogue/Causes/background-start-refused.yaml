message: "Not allowed to start service Intent: app is in background"
summary: The app called startService while Android counted it as idle in the background.
explanation: >
  An app that targets API 26 or later may call startService only while it is active: while it is visible or has a
  foreground service, for a minute afterwards, or for the seconds of an allowlisting. Otherwise the call throws
  IllegalStateException, or from API 31 its subclass BackgroundServiceStartNotAllowedException, and nothing is started.
  Binding is always allowed, which is how jobs run.
source: ActiveServices.startServiceLocked, ActivityManagerService.getAppStartModeLOSP
levels: 24+
signs:
  - { says: [Not allowed to start service, app is in background] }
  - "Background start not allowed: service"
  - "IllegalStateException: Not allowed to start service"
  - { throws: BackgroundServiceStartNotAllowedException, lacks: [ClassNotFoundException, NoClassDefFoundError] }
  # The Play Console leaves out the message. This method throws no other IllegalStateException.
  - { throws: IllegalStateException, topFrame: ContextImpl.startServiceCommon, lacks: ForegroundService }
clues:
  plainClass:
    means: The exception is a plain IllegalStateException.
    levels: 26-30
    signs: { throws: IllegalStateException, lacks: BackgroundServiceStartNotAllowedException }
  ownClass:
    means: The exception has a class of its own.
    levels: 31+
    signs: { throws: BackgroundServiceStartNotAllowedException }
  asleep:
    means: "The uid's state is TPSL: the app was on top, but the screen was off."
    signs: " TPSL "
  awake:
    means: The uid's state is not TPSL, so the app was not on top behind a dark screen.
    signs: { says: "UidRecord{", matches: '^UidRecord\{\w+ \w+ (?!TPSL)[A-Z]{2,4} ' }
  longHidden:
    means: The uid had been in the background for over a minute.
    signs: { says: "bg:+", matches: '^bg:\+\d+([hd]|m\d)' }
  justWoken:
    means: The uid was idle without having spent a minute in the background, as a new process is.
    signs:
      - app is in background uid null
      - { says: "UidRecord{", matches: '^UidRecord\{\w+ \w+ \w+ +(bg:\+\d+m?s\S* )?idle' }
  inReceiver:
    means: The call was made in a receiver or while the Application was being created.
    signs:
      - { frame: [handleReceiver, handleBindApplication, callApplicationOnCreate] }
      - Unable to start receiver
      - Unable to create application
  inActivity:
    means: The call was made in a callback of an activity.
    signs:
      - { frame: [performLaunchActivity, performResumeActivity, performStart, performRestart] }
      - Unable to start activity
      - Unable to resume activity
  idleStop:
    means: Android had stopped the service because the app was idle.
    nearby: Stopping service due to app idle
    within: 1h
  foregroundStart:
    means: What was refused is a startForegroundService, which only a restriction refuses in this way.
    levels: 28+
    signs: startFg?=true
symptom: 'startService.threw message="Not allowed to start service"'
histories:
  over-a-minute:
    title: The app has been in the background for over a minute.
    specLevels: 26+
    target: 26
    suggestedBy: [longHidden, idleStop]
    ruledOutBy: [justWoken]
    fix: Schedule the work as a job, or bind to the service. Android runs a job by binding, which is never refused.
    kotlin: &job |
      WorkManager.getInstance(context).enqueue(OneTimeWorkRequest.from(SyncWorker::class.java)) // not startService
    csharp: &jobInCode |
      WorkManager.GetInstance(context).Enqueue(OneTimeWorkRequest.Builder.From<SyncWorker>().Build()); // not StartService
    spec: |
      services: [${class}]
      steps:
        - hide
        - wait: 2m
        - startService: ${service} # faulty
        - bindService: { service: ${service}, connection: job } # mended
        - never: [${symptom}] # faulty
        - never: [threw, crash, anr] # mended
          running: [${service}] # mended
  just-woken:
    title: A broadcast, a job or a provider has just woken the process, which is idle from birth.
    specLevels: 26+
    target: 26
    suggestedBy: [justWoken, inReceiver]
    ruledOutBy: [longHidden]
    fix: Schedule the work as a job. Start no service in Application.onCreate, which also runs in the background.
    kotlin: *job
    csharp: *jobInCode
    spec: |
      launch: false
      services: [${class}]
      receivers:
        WakeReceiver: { script: { onReceive: [{ startService: ${service} }] } } # faulty
        WakeReceiver: {} # mended
      steps:
        - broadcast: WakeReceiver
        - wait: 1s
        - bindService: { service: ${service}, connection: job } # mended
        - never: [${symptom}] # faulty
        - never: [threw, crash, anr] # mended
          running: [${service}] # mended
  screen-off:
    title: An activity starts or resumes while the screen is off, which counts as the background.
    levels: 28+
    target: 26
    shownBy: [asleep]
    suggestedBy: [inActivity]
    ruledOutBy: [awake]
    fix: Start it when the activity's window has the focus, not in onCreate, onStart or onResume.
    kotlin: |
      override fun onWindowFocusChanged(hasFocus: Boolean) {
          if (hasFocus) startService(Intent(this, ${service}::class.java))
      }
    csharp: |
      public override void OnWindowFocusChanged(bool hasFocus)
      {
          if (hasFocus) StartService(new Intent(this, typeof(${service})));
      }
    spec: |
      services: [${class}]
      steps:
        - hide
        - screenOff
        - wait: 2m
        - launch
        - screenOn # mended
        - startService: ${service}
        - never: [${symptom}]
          started: [${service}] # mended
  restricted:
    title: The user or the system has restricted the app's battery use in the background.
    specLevels: 28+
    shownBy: [foregroundStart]
    fix: No code gets round it. Tell the user, who can lift it in the app's battery settings.
    kotlin: |
      if (getSystemService(ActivityManager::class.java).isBackgroundRestricted) explainBatterySettings()
    csharp: |
      if (((ActivityManager)GetSystemService(ActivityService)!).IsBackgroundRestricted) ExplainBatterySettings();
    spec: |
      restricted: true
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      steps:
        - unrestrict # mended
        - startForegroundService: ${service}
        - hide
        - wait: 3m
        - startService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
