message: "ForegroundServiceStartNotAllowedException: Service.startForeground() not allowed due to mAllowStartForeground false"
summary: A service called startForeground while its app was in the background.
explanation: >
  For an app that targets API 31 or later, Android notes at each start or bind whether the service may enter the
  foreground: it may if the app is visible or exempt just then. That right lasts 10 s, and ends with stopForeground.
  After that startForeground is judged by the app's present state, and throws if the app is in the background.
source: ActiveServices.setServiceForegroundInnerLocked, setFgsRestrictionLocked
levels: 31+
target: 31
named: messageOrFrames
signs:
  - Service.startForeground() not allowed due to mAllowStartForeground
  - throws: ForegroundServiceStartNotAllowedException
    frame: [Service.startForeground, setServiceForeground]
    # Its other messages, even if they are cut off after a letter.
    lacks: ["AllowedException: T", "AllowedException: F", "AllowedException: s", Time limit already, FGS type]
    caveat: The paste lacks the message. From API 35 a spent time limit or a start at boot gives the same trace.
clues:
  inOnCreate:
    means: The call was made in onCreate.
    signs: [{ frame: handleCreateService }, Unable to create service]
  inStartCommand:
    means: The call was made in onStartCommand.
    signs: [{ frame: handleServiceArgs }, Unable to start service]
  later:
    means: The call was made outside onCreate and onStartCommand.
    signs: { frame: [Handler.handleCallback, Thread.run], lacksFrame: [handleCreateService, handleServiceArgs] }
  workManager:
    means: The service is WorkManager's, which a worker starts with setForeground while a job runs.
    signs: SystemForegroundService
  firstPromotion:
    means: The service had not been in the foreground before.
    nearby: { says: ["Background started FGS: Disallowed", "startForegroundCount:0"] }
    within: 2s
  promotedBefore:
    means: The service had been in the foreground before.
    nearby: { says: "startForegroundCount:", matches: '^startForegroundCount:[1-9]' }
symptom: 'crash message="Service.startForeground() not allowed"'
histories:
  started-in-background:
    title: It is started or bound while the app is in the background, and then calls startForeground.
    suggestedBy: [inOnCreate, inStartCommand, workManager]
    fix: Catch the refusal, and do without the foreground until the app is next visible.
    kotlin: |
      try {
          startForeground(NOTIFICATION_ID, buildNotification()) // in a worker: setForeground(info)
      } catch (e: IllegalStateException) { // the refusal is a subclass
          promoteWhenVisible = true
      }
    csharp: |
      try { StartForeground(NotificationId, BuildNotification()); }
      catch (Java.Lang.IllegalStateException) { promoteWhenVisible = true; } // the refusal is a subclass
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onStartCommand: [startForeground] } # faulty
          script: { onStartCommand: [{ startForeground: { catch: true } }] } # mended
      steps:
        - hide
        - wait: 20s
        - startService: ${service}
        - wait: 1s
        - launch # mended
        - startService: ${service} # mended
        - never: [${symptom}]
          expect: [startForeground.threw, startForeground.returned] # mended
  promoted-late:
    title: It is started while the app is visible, but calls startForeground only after the user has left.
    suggestedBy: [later]
    ruledOutBy: [workManager]
    symptom: 'startForeground.threw message="not allowed"'
    fix: Enter the foreground as soon as the service starts, and update the notification later.
    kotlin: |
      override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
          startForeground(NOTIFICATION_ID, buildNotification("Preparing")) // not when the work is ready
          return START_NOT_STICKY
      }
    csharp: |
      public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
      {
          StartForeground(NotificationId, BuildNotification("Preparing")); // not when the work is ready
          return StartCommandResult.NotSticky;
      }
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          startResult: START_NOT_STICKY
          script: { onStartCommand: [startForeground] } # mended
      steps:
        - startService: ${service}
        - hide
        - wait: 30s
        - startForeground: ${service} # faulty
        - never: [${symptom}]
          foreground: [${service}] # mended
  promoted-again:
    title: It leaves the foreground while the app is hidden, as at a pause, and later tries to return.
    suggestedBy: [later, promotedBefore]
    ruledOutBy: [inOnCreate, firstPromotion]
    symptom: 'startForeground.threw message="not allowed"'
    fix: Stay in the foreground through a pause that the app itself may end.
    kotlin: |
      fun pause() {
          notificationManager.notify(NOTIFICATION_ID, buildNotification("Paused")) // no stopForeground
      }
    csharp: |
      void Pause() => notificationManager.Notify(NotificationId, BuildNotification("Paused")); // no StopForeground
    spec: |
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      steps:
        - startForegroundService: ${service}
        - hide
        - wait: 1m
        - stopForeground: ${service} # faulty
        - wait: 30s
        - startForeground: ${service}
        - never: [${symptom}]
          foreground: [${service}] # mended
  restarted:
    title: It is restarted in the background after a kill, and its onCreate calls startForeground.
    suggestedBy: [inOnCreate]
    ruledOutBy: [inStartCommand, later]
    fix: Return START_NOT_STICKY, so that it comes back only when the app starts it.
    kotlin: |
      override fun onStartCommand(intent: Intent?, flags: Int, startId: Int) = START_NOT_STICKY
    csharp: |
      public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId) =>
          StartCommandResult.NotSticky;
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          process: ":service" # so the uid outlives the kill; up to API 33 a new uid is idle and loses the service
          startResult: START_STICKY # faulty
          startResult: START_NOT_STICKY # mended
          script: { onCreate: [startForeground] }
      steps:
        - startForegroundService: ${service}
        - hide
        - wait: 1m
        - stopForeground: ${service}
        - kill: ":service"
        - wait: 2s
        - never: [${symptom}]
          listed: [] # mended
