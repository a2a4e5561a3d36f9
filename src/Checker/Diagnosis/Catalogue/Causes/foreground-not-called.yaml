message: Context.startForegroundService() did not then call Service.startForeground()
summary: A service was started with startForegroundService and did not enter the foreground.
explanation: >
  startForegroundService is a promise that the service will call startForeground. The promise is broken when its
  deadline passes (5 s at API 26 and 27, 10 s at 28 to 32, 30 s from 33), and also the moment that the service is stopped
  without having made the call. Android then stops the service and crashes the app, or reports an ANR. The exception is
  thrown from the main loop, so no catch block can take it.
source: ActiveServices.serviceForegroundTimeout, bringDownServiceLocked
levels: 26+
signs:
  - did not then call Service.startForeground
  - Context.startForegroundService() did not then call
  - Bringing down service while still waiting for start foreground
  - { throws: ForegroundServiceDidNotStartInTimeException }
  - { frame: generateForegroundServiceDidNotStartInTimeException }
clues:
  plainClass:
    means: The exception is a plain RemoteServiceException.
    levels: 26-30
    signs: { throws: RemoteServiceException, lacks: DidNotStartInTime }
  ownClass:
    means: The exception has a class of its own.
    levels: 31+
    signs: { throws: ForegroundServiceDidNotStartInTimeException }
  topLevelClass:
    means: The exception's class is directly in android.app.
    levels: 31
    signs: android.app.ForegroundServiceDidNotStartInTimeException
  nestedClass:
    means: The exception's class is nested in RemoteServiceException.
    levels: 32+
    signs: RemoteServiceException$ForegroundServiceDidNotStartInTimeException
  stoppedEarly: The service was brought down before its deadline could have passed.
  deadlinePassed: The service was brought down just as its deadline passed.
  youngProcess:
    means: The process was less than 5 s old, so no deadline had passed.
    nearby: { says: "processUptime: ", matches: '^processUptime: (\d{1,3}|[0-3]\d{3}) \+ \d{1,3} ms' }
  anr:
    means: It is the reason of an ANR, which only a missed deadline gives.
    signs:
      - "Reason: Context.startForegroundService()"
      - "Subject: Context.startForegroundService()"
      - am_anr
  stalled:
    means: The main thread was held up for seconds.
    nearby:
      - { says: "Skipped ", matches: '^Skipped ([3-9]\d\d|\d{4,}) frames' }
      - { says: "Davey! duration=", matches: '=([5-9]\d{3}|\d{5,})ms' }
  promotionThrew:
    means: startForeground threw shortly before.
    nearby: ["Permission Denial: startForeground", is not a subset of foregroundServiceType]
  promotedBefore:
    means: The service had been in the foreground before this start.
    nearby: { says: "startForegroundCount:", matches: '^startForegroundCount:[1-9]' }
    within: 45s
  lacksBasePermission: The manifest does not declare FOREGROUND_SERVICE. A library's manifest may.
  neverPromoted: A text search found no call of startForeground in the service's source.
  promotionCaught: The source calls startForeground inside a try.
  stoppedFromOutside: The source calls stopService on it.
# Up to API 32 a missed deadline is an ANR first. On a device the process may outlive that, and then crashes.
symptom: ['crash message="did not then call"']
histories:
  never-called:
    title: Some path through onStartCommand never calls startForeground.
    suggestedBy: [neverPromoted]
    fix: Call startForeground first in onStartCommand, before any branch or early return.
    kotlin: |
      override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
          startForeground(NOTIFICATION_ID, buildNotification()) // on every path
          if (intent?.action == ACTION_WORK) work()
          return START_NOT_STICKY
      }
    csharp: |
      public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
      {
          StartForeground(NotificationId, BuildNotification()); // on every path
          if (intent?.Action == ActionWork) Work();
          return StartCommandResult.NotSticky;
      }
    spec: |
      corrections: [survivedAnr]
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          startResult: START_NOT_STICKY
          script: { onStartCommand: [{ startForeground: { ifAction: work } }] } # faulty
          script: { onStartCommand: [startForeground] } # mended
      steps:
        - startForegroundService: { service: ${service}, action: refresh }
        - wait: 1m
        - never: [${symptom}] # faulty
        - never: [crash, anr] # mended
          foreground: [${service}] # mended
  stopped-first:
    title: stopService or stopSelf comes before startForeground, which crashes the app at once.
    shownBy: [stoppedEarly, youngProcess]
    suggestedBy: [stoppedFromOutside]
    ruledOutBy: [anr, deadlinePassed]
    fix: Do not call stopService on it. Send it a stop command, and let it call startForeground before stopSelf.
    kotlin: |
      // In place of stopService:
      context.startService(Intent(context, ${service}::class.java).setAction(ACTION_STOP))
      // In ${service}.onStartCommand:
      startForeground(NOTIFICATION_ID, buildNotification())
      if (intent?.action == ACTION_STOP) stopSelf(startId)
    csharp: |
      // In place of StopService:
      context.StartService(new Intent(context, typeof(${service})).SetAction(ActionStop));
      // In ${service}.OnStartCommand:
      StartForeground(NotificationId, BuildNotification());
      if (intent?.Action == ActionStop) StopSelf(startId);
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onStartCommand: [startForeground] } # faulty
          script: { onStartCommand: [startForeground, { stopSelf: { ifAction: stop, ownStartId: true } }] } # mended
      steps:
        - startForegroundService: ${service}
        - stopService: ${service} # faulty
        - startService: { service: ${service}, action: stop } # mended
        - never: [${symptom}]
          expect: [${service}.onDestroy] # mended
  main-thread-busy:
    title: The main thread is busy until the deadline has passed.
    suggestedBy: [stalled]
    symptom: ['crash message="did not then call"', 'anr message="did not then call"'] # to API 29 a hidden app is killed
    fix: Enter the foreground before any slow work, and move that work off the main thread, in Application.onCreate too.
    kotlin: |
      override fun onCreate() {
          super.onCreate()
          scope.launch(Dispatchers.IO) { prepare() } // not on the main thread
      }
    csharp: |
      public override void OnCreate()
      {
          base.OnCreate();
          _ = Task.Run(Prepare); // not on the main thread
      }
    spec: |
      corrections: [survivedAnr]
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script:
            onCreate: [{ block: 35s }] # faulty
            onStartCommand: [startForeground]
      steps:
        - hide
        - startForegroundService: ${service}
        - wait: 50s
        - never: [${symptom}] # faulty
        - never: [crash, anr] # mended
          foreground: [${service}] # mended
  second-start:
    title: The service calls startForeground only once, and is started again after stopForeground.
    suggestedBy: [promotedBefore]
    fix: Call startForeground in onStartCommand, not in onCreate. Each startForegroundService is a new promise.
    kotlin: |
      override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
          startForeground(NOTIFICATION_ID, buildNotification()) // for each start
          return START_STICKY
      }
    csharp: |
      public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
      {
          StartForeground(NotificationId, BuildNotification()); // for each start
          return StartCommandResult.Sticky;
      }
    spec: |
      corrections: [survivedAnr]
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onCreate: [startForeground] } # faulty
          script: { onStartCommand: [startForeground] } # mended
      steps:
        - startForegroundService: ${service}
        - settle
        - stopForeground: ${service}
        - startForegroundService: ${service}
        - wait: 1m
        - never: [${symptom}] # faulty
        - never: [crash, anr] # mended
          foreground: [${service}] # mended
  error-caught:
    title: startForeground throws for a missing permission or an undeclared type, and the app catches that.
    levels: 28+
    suggestedBy: [promotionThrew, lacksBasePermission, promotionCaught]
    fix: >
      Declare the permission and the type. These two errors come before Android counts the call, so catching them
      leaves the promise open.
    xml: |
      <uses-permission android:name="${basePermission}" />
      <service android:name="${class}" android:foregroundServiceType="${type}" />
    csharp: |
      [assembly: UsesPermission("${basePermission}")]
      [Service(ForegroundServiceType = ForegroundService.Type${pascalType})]
    spec: |
      corrections: [survivedAnr]
      permissions: [${permissions}] # mended
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onStartCommand: [{ startForeground: { catch: true } }] }
      steps:
        - startForegroundService: ${service}
        - expect: [startForeground.threw exception=SecurityException] # faulty
        - wait: 1m
        - never: [${symptom}] # faulty
        - never: [crash, anr] # mended
          foreground: [${service}] # mended
  id-zero:
    title: startForeground is given the notification id 0, which means "leave the foreground".
    fix: Use any id but 0.
    kotlin: |
      private const val NOTIFICATION_ID = 1
    csharp: |
      const int NotificationId = 1;
    spec: |
      corrections: [survivedAnr]
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onStartCommand: [{ startForeground: { id: 0 } }] } # faulty
          script: { onStartCommand: [{ startForeground: { id: 1 } }] } # mended
      steps:
        - startForegroundService: ${service}
        - wait: 1m
        - never: [${symptom}] # faulty
        - never: [crash, anr] # mended
          foreground: [${service}] # mended
