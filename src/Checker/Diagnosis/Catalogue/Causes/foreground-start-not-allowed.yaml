message: "ForegroundServiceStartNotAllowedException: startForegroundService() not allowed due to mAllowStartForeground false"
summary: The app called startForegroundService from the background, and had no exemption.
explanation: >
  An app that targets API 31 or later may start a foreground service only while it is visible, for 5 s afterwards, or
  under an exemption: a high-priority push, an exact alarm, a tap on its notification, the boot broadcast, or the
  user's turning battery optimisation off for it. Otherwise the call throws in the caller, and nothing is started.
source: ActiveServices.startServiceLocked, shouldAllowFgsStartForegroundNoBindingCheckLocked
levels: 31+
target: 31
signs:
  - startForegroundService() not allowed due to mAllowStartForeground
  - throws: ForegroundServiceStartNotAllowedException
    frame: [ContextImpl.startForegroundService, ContextWrapper.startForegroundService, startServiceCommon]
    lacks: [Time limit already, BOOT_COMPLETED!, Service.startForeground() not allowed]
clues:
  inReceiver:
    means: The call was made in a broadcast receiver.
    signs: [{ frame: [handleReceiver, onReceive] }, Unable to start receiver]
  receiving:
    means: The app was handling a broadcast.
    nearby: "uidState: RCVR"
    within: 2s
  inApplication:
    means: The call was made while the Application was being created.
    signs: [{ frame: [handleBindApplication, callApplicationOnCreate] }, Unable to create application]
  inActivity:
    means: The call was made in a callback of an activity.
    signs:
      - { frame: [performLaunchActivity, performResumeActivity, performStart, performRestart] }
      - Unable to start activity
      - Unable to resume activity
  leaving:
    means: The app had just left the screen.
    signs: { frame: [performStopActivityInner, callActivityOnStop, performDestroyActivity] }
    nearby: "uidState: LAST"
    within: 2s
  asleep:
    means: The app was on top, but the screen was off.
    nearby: "uidState: TPSL"
    within: 2s
  awake:
    means: The uid's state is not TPSL, so the app was not on top behind a dark screen.
    nearby: { says: ["Background started FGS: Disallowed", "uidState: "], lacks: TPSL }
    within: 2s
  inPushHandler:
    means: The call was made while handling a push message.
    signs: { frame: onMessageReceived }
symptom: 'crash message="startForegroundService() not allowed"'
histories:
  no-exemption:
    title: A receiver or a job starts it while the app is in the background.
    suggestedBy: [inReceiver, receiving, inPushHandler]
    ruledOutBy: [inApplication, inActivity]
    fix: >
      Catch the refusal, and start the service when the app is next visible. Work that cannot wait belongs in an
      expedited job, or behind an exact alarm or a high-priority push.
    kotlin: |
      try {
          context.startForegroundService(Intent(context, ${service}::class.java))
      } catch (e: IllegalStateException) { // the refusal is a subclass
          startWhenVisible = true
      }
    csharp: |
      try { context.StartForegroundService(new Intent(context, typeof(${service}))); }
      catch (Java.Lang.IllegalStateException) { startWhenVisible = true; } // the refusal is a subclass
    spec: |
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      receivers:
        WakeReceiver: { script: { onReceive: [{ startForegroundService: ${service} }] } } # faulty
        WakeReceiver: { script: { onReceive: [{ startForegroundService: { service: ${service}, catch: true } }] } } # mended
      steps:
        - hide
        - wait: 2m
        - broadcast: WakeReceiver
        - wait: 1s
        - launch # mended
        - startForegroundService: ${service} # mended
        - never: [${symptom}]
          expect: [startForegroundService.threw, startForeground.returned] # mended
  after-leaving:
    title: A callback or a timer starts it some seconds after the user has left the app.
    suggestedBy: [leaving]
    ruledOutBy: [inReceiver, receiving, inApplication, asleep]
    symptom: 'startForegroundService.threw message="not allowed"'
    fix: Start the service while the app is still visible, and let it wait for the work.
    kotlin: |
      button.setOnClickListener {
          startForegroundService(Intent(this, ${service}::class.java)) // now, not when the slow step is done
      }
    csharp: |
      // Now, not when the slow step is done.
      button.Click += (_, _) => StartForegroundService(new Intent(this, typeof(${service})));
    spec: |
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      steps:
        - startForegroundService: ${service} # mended
        - hide
        - wait: 10s
        - startForegroundService: ${service} # faulty
        - never: [${symptom}]
          foreground: [${service}] # mended
  application-created:
    title: Application.onCreate starts it, in a process that was woken in the background.
    shownBy: [inApplication]
    ruledOutBy: [inActivity, inReceiver]
    fix: Start it from an activity. Application.onCreate also runs for every job, broadcast and provider.
    kotlin: |
      override fun onResume() { // of the activity
          super.onResume()
          startForegroundService(Intent(this, ${service}::class.java))
      }
    csharp: |
      protected override void OnResume() // of the activity
      {
          base.OnResume();
          StartForegroundService(new Intent(this, typeof(${service})));
      }
    spec: |
      launch: false
      permissions: [${permissions}]
      script: { onCreate: [{ startForegroundService: { service: ${service}, times: 1 } }] } # faulty
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      receivers: [WakeReceiver]
      steps:
        - wait: 1m
        - broadcast: WakeReceiver
        - wait: 1s
        - launch # mended
        - startForegroundService: ${service} # mended
        - never: [${symptom}]
          foreground: [${service}] # mended
  exemption-ran-out:
    title: The app had an exemption, which ran out before the call.
    suggestedBy: [inPushHandler]
    ruledOutBy: [inActivity]
    symptom: 'startForegroundService.threw message="not allowed"'
    fix: Start the service at once, and do the slow work inside it. An exemption lasts 10 to 30 s.
    kotlin: |
      override fun onReceive(context: Context, intent: Intent) {
          context.startForegroundService(Intent(context, ${service}::class.java)) // before any download or delay
      }
    csharp: |
      public override void OnReceive(Context? context, Intent? intent) =>
          context!.StartForegroundService(new Intent(context, typeof(${service}))); // before any download or delay
    spec: |
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      receivers:
        WakeReceiver: {} # faulty
        WakeReceiver: { script: { onReceive: [{ startForegroundService: ${service} }] } } # mended
      steps:
        - hide
        - wait: 2m
        - broadcast: { receiver: WakeReceiver, cause: push }
        - wait: 25s
        - startForegroundService: ${service} # faulty
        - never: [${symptom}]
          foreground: [${service}] # mended
  screen-off:
    title: An activity starts it while the screen is off, which counts as the background.
    shownBy: [asleep]
    suggestedBy: [inActivity]
    ruledOutBy: [inReceiver, awake]
    symptom: 'startForegroundService.threw message="not allowed"'
    fix: Start it when the activity's window has the focus, which it lacks while the screen is off.
    kotlin: |
      override fun onWindowFocusChanged(hasFocus: Boolean) {
          if (hasFocus) startForegroundService(Intent(this, ${service}::class.java))
      }
    csharp: |
      public override void OnWindowFocusChanged(bool hasFocus)
      {
          if (hasFocus) StartForegroundService(new Intent(this, typeof(${service})));
      }
    spec: |
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      steps:
        - hide
        - screenOff
        - wait: 2m
        - launch
        - screenOn # mended
        - startForegroundService: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
