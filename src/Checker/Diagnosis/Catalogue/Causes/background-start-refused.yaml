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
  - { throws: BackgroundServiceStartNotAllowedException }
  # The Play Console leaves out the message. This method throws no other IllegalStateException.
  - { throws: IllegalStateException, topFrame: ContextImpl.startServiceCommon, lacks: ForegroundService }
clues:
  wording:
    means: The message says "app is in background".
    levels: 26+
    signs: app is in background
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
    levels: 28+
    signs: " TPSL "
  awake:
    means: The uid's state is not TPSL, so the app was not on top behind a dark screen.
    signs: { says: "UidRecord{", matches: &awake '^UidRecord\{\w+ \w+ (?!TPSL)[A-Z]{2,4} ' }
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
      - { frame: &activity [performLaunchActivity, performResumeActivity, performStart, performRestart] }
      - Unable to start activity
      - Unable to resume activity
  inHiddenActivity:
    means: The call was made in a callback of an activity, and the uid's state is not that of an app on top.
    signs:
      - { says: "UidRecord{", matches: *awake, frame: *activity }
      - { says: ["UidRecord{", Unable to start activity], matches: *awake }
      - { says: ["UidRecord{", Unable to resume activity], matches: *awake }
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
    title: The user left the app over a minute ago.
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
    ruledOutBy: [longHidden, inActivity]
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
    title: The app is on top but the screen is off, which counts as the background even while an activity resumes.
    levels: 28+
    target: 26
    shownBy: [asleep]
    suggestedBy: [inActivity]
    ruledOutBy: [awake]
    fix: &focus Start it when the activity's window has the focus, not in onCreate, onStart or onResume.
    kotlin: &onFocus |
      override fun onWindowFocusChanged(hasFocus: Boolean) {
          if (hasFocus) startService(Intent(this, ${service}::class.java))
      }
    csharp: &onFocusInCode |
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
  activity-too-early:
    title: An activity is created or resumed before Android counts the app as visible, as when the device wakes.
    levels: 26+
    target: 26
    shownBy: [inHiddenActivity]
    suggestedBy: [inActivity]
    ruledOutBy: [inReceiver]
    fix: *focus
    kotlin: *onFocus
    csharp: *onFocusInCode
    outside: the model has no callbacks of activities, and counts an app as visible the moment that it is launched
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
