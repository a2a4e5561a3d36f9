message: "ForegroundServiceStartNotAllowedException: Time limit already exhausted for foreground service type"
summary: A service called startForeground after its type had used up its six hours.
explanation: >
  For an app that targets API 35 or later, dataSync and mediaProcessing services may each be in the foreground for six
  hours in 24, counted for the whole app. When that is spent, startForeground throws for that type, whatever exemption
  the app has, until the user next brings the app to the screen.
source: ActiveServices.setServiceForegroundInnerLocked
levels: 35+
target: 35
named: messageOrFrames
signs:
  - Time limit already exhausted for foreground service
  - { says: Time limit already exhausted, throws: ForegroundServiceStartNotAllowedException }
clues:
  restarted:
    means: Android had restarted the service.
    signs: " with null"
    nearby: Scheduling restart of crashed service
  withIntent:
    means: The start had an intent, which a sticky restart has not.
    signs: " with Intent {"
symptom: 'crash message="Time limit already exhausted"'
histories:
  new-start:
    title: The six hours are spent, and an alarm or a push starts the service again.
    suggestedBy: [withIntent]
    fix: >
      Catch the refusal, and do the work as a job or when the app is next visible. A service that has to run all day
      needs another type.
    kotlin: |
      try {
          startForeground(NOTIFICATION_ID, buildNotification())
      } catch (e: IllegalStateException) { // the refusal is a subclass
          stopSelf() // and leave the work to WorkManager
      }
    csharp: |
      try { StartForeground(NotificationId, BuildNotification()); }
      catch (Java.Lang.IllegalStateException) { StopSelf(); } // and leave the work to a job
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script:
            onTimeout: [stopSelf]
            onStartCommand:
              - startForeground # faulty
              - startForeground: { catch: true } # mended
              - stopSelf: { ifAction: alarm } # mended
      receivers:
        AlarmReceiver: { script: { onReceive: [{ startForegroundService: { service: ${service}, action: alarm } }] } }
      steps:
        - startForegroundService: ${service}
        - hide
        - wait: 7h
        - expect: [${service}.onTimeout, ${service}.onDestroy]
        - broadcast: { receiver: AlarmReceiver, cause: exactAlarm }
        - wait: 1m
        - never: [${symptom}]
          expect: [startForeground.threw, ${service}.onDestroy] # mended
  sticky-restart:
    title: The service does not stop at its timeout, its process dies, and Android restarts it.
    shownBy: [restarted]
    ruledOutBy: [withIntent]
    fix: Call stopSelf in onTimeout. stopForeground alone leaves the service started, and so it is restarted.
    kotlin: |
      override fun onTimeout(startId: Int, fgsType: Int) = stopSelf()
    csharp: |
      public override void OnTimeout(int startId, ForegroundService fgsType) => StopSelf();
    spec: |
      batteryExempt: true # or it is refused sooner, for being in the background
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          startResult: START_STICKY
          script:
            onStartCommand: [startForeground]
            onTimeout: [stopForeground] # faulty
            onTimeout: [stopSelf] # mended
      steps:
        - startForegroundService: ${service}
        - hide
        - wait: 21605s
        - expect: [${service}.onTimeout]
        - kill: ${package}
        - wait: 2s
        - never: [${symptom}]
          listed: [] # mended
