message: "ANR: executing service"
summary: A callback of a service did not finish in time.
explanation: >
  Android starts a timer when it sends a service onCreate, onStartCommand, onBind, onUnbind or onDestroy: 20 s, or
  200 s if the caller is in the background. These run on the main thread, and the time that they wait in its queue
  counts. So the service that is named may be blameless: the main thread's stack in the ANR trace shows what held it up.
source: ActiveServices.serviceTimeout
signs:
  - Timeout executing service
  - { says: executing service, matches: &component '^[Ee]xecuting service:? ?[^\s/]+\.[^\s/]+/(\.|[\w.]*[A-Z])' }
  - { says: Executing service, matches: *component }
  - { says: [executing service, am_anr] }
  - "Reason: executing service"
  - "Subject: executing service"
clues:
  inCallback:
    means: The main thread was inside a callback of a service.
    nearby: { frame: [handleCreateService, handleServiceArgs, handleBindService, handleUnbindService, handleStopService] }
  inApplication:
    means: The main thread was still creating the Application.
    nearby: { frame: handleBindApplication }
  jobService:
    means: The service is WorkManager's, whose own callbacks do next to nothing.
    signs: androidx.work.impl
  crashed:
    means: The process had crashed, and was being kept for its dialog.
    nearby: [Crashing app skipping ANR, Showing crash dialog]
    within: 4m
symptom: 'anr message="executing service"'
histories:
  slow-callback:
    title: The callback itself does slow work on the main thread.
    suggestedBy: [inCallback]
    ruledOutBy: [inApplication]
    fix: Hand the work to another thread, and return at once.
    kotlin: |
      override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
          scope.launch(Dispatchers.IO) { work(); stopSelf(startId) }
          return START_NOT_STICKY
      }
    csharp: |
      public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
      {
          _ = Task.Run(() => { Work(); StopSelf(startId); });
          return StartCommandResult.NotSticky;
      }
    spec: |
      services:
        ${class}:
          startResult: START_NOT_STICKY
          script: { onStartCommand: [{ block: 25s }] } # faulty
      steps:
        - startService: ${service}
        - wait: 25s
        - stopSelf: ${service} # mended
        - never: [${symptom}]
          expect: [${service}.onDestroy] # mended
  queued:
    title: The callback waits behind other work on the main thread, such as Application.onCreate.
    shownBy: [inApplication]
    suggestedBy: [jobService]
    fix: Keep Application.onCreate and content providers short, and take disk, network and locks off the main thread.
    kotlin: |
      override fun onCreate() { // of the Application
          super.onCreate()
          scope.launch(Dispatchers.IO) { openDatabase() }
      }
    csharp: |
      public override void OnCreate() // of the Application
      {
          base.OnCreate();
          _ = Task.Run(OpenDatabase);
      }
    spec: |
      services: [${class}]
      steps:
        - block: 25s # faulty
        - startService: ${service}
        - wait: 25s
        - never: [${symptom}]
          running: [${service}] # mended
  crash-dialog:
    title: The process has crashed, and lives on behind the crash dialog with a callback outstanding.
    shownBy: [crashed]
    fix: Mend the crash that comes before it in the log. The ANR is only its echo.
    outside: in the model a crash ends the process at once
