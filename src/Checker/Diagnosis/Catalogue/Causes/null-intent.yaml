message: "Unable to start service with null: NullPointerException in onStartCommand"
summary: Android restarted a sticky service with a null intent, and onStartCommand did not expect that.
explanation: >
  A service that returns START_STICKY, as the default onStartCommand does, is restarted after its process dies. If no
  start is waiting, onStartCommand then gets null for its intent. The crash comes with no user in sight, and the crash
  itself leads to one more restart.
source: ActiveServices.realStartServiceLocked, ActivityThread.handleServiceArgs
named: messageOrFrames
signs:
  - says: [Unable to start service, " with null"]
    matches: ' android\.content\.Intent\.|\bintent\b'
    throws: &nullErrors [NullPointerException, KotlinNullPointerException, NullReferenceException, ArgumentNullException]
  - says: [Unable to start service, " with null"]
    throws: *nullErrors
    caveat: The intent was null, but the message does not say that this was the null that it means. Check the line that threw.
  - { says: [Unable to start service, " with null", intent], throws: [IllegalArgumentException, IllegalStateException], matches: '(?i)intent.{0,20} null|null.* intent\b' }
  - { says: "onStartCommand, parameter ", lacks: " with Intent {" }
  - says: " android.content.Intent."
    matches: &onIntent '^ android\.content\.Intent\.\w+\('
    throws: NullPointerException
    topFrame: [onStartCommand, onHandleIntent]
    lacks: " with Intent {"
  - says: " android.content.Intent."
    matches: *onIntent
    throws: NullPointerException
    frame: [onStartCommand, handleServiceArgs]
    lacks: " with Intent {"
    caveat: The null intent was used further down. Check that it is the one that onStartCommand was given.
  - { says: intent, matches: '^intent(?!\w\w)', throws: ArgumentNullException, frame: onStartCommand, lacks: " with Intent {" }
  - { throws: *nullErrors, topFrame: onStartCommand, frame: [checkNotNullParameter, checkParameterIsNotNull], lacks: " with Intent {" }
  - throws: *nullErrors
    topFrame: onStartCommand
    frame: n_OnStartCommand*
    lacks: [" with Intent {", Parameter, ParamName]
    caveat: .NET does not say what was null. The intent is the usual one, but check the line that threw.
symptom: crash
histories:
  sticky-restart:
    title: Its process is killed or crashes, and Android restarts it with no start waiting.
    fix: >
      Take the intent as nullable, and handle null. If the service can do nothing without its intent, return
      START_NOT_STICKY, or START_REDELIVER_INTENT to get it again.
    kotlin: |
      override fun onStartCommand(intent: Intent?, flags: Int, startId: Int): Int {
          if (intent == null) stopSelf(startId) else handle(intent)
          return START_STICKY
      }
    csharp: |
      public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
      {
          if (intent is null) StopSelf(startId); else Handle(intent);
          return StartCommandResult.Sticky;
      }
    spec: |
      services:
        ${class}:
          process: ":service"
          startResult: START_STICKY
          script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } # faulty
          script: { onStartCommand: [{ stopSelf: { ifNullIntent: true, ownStartId: true } }] } # mended
      steps:
        - startService: ${service}
        - settle
        - kill: ":service"
        - wait: 2s
        - never: [${symptom}]
          expect: [${service}.onStartCommand intent=null, ${service}.onDestroy] # mended
