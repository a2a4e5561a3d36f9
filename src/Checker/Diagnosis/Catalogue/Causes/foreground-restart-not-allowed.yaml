message: "Unable to start service with null: Service.startForeground() not allowed due to mAllowStartForeground false"
summary: Android restarted a sticky service in the background, and then refused its startForeground.
explanation: >
  When a process dies, Android restarts its sticky services, with a null intent. A service that was in the foreground
  when it died may return there. One that had left the foreground, or had never had the right to enter it, may not
  while its app is in the background. startForeground throws, the app crashes, and Android restarts the service again.
source: ActiveServices.setServiceForegroundInnerLocked, resetFgsRestrictionLocked
levels: 31+
target: 31
named: messageOrFrames
signs:
  - { says: [Service.startForeground() not allowed due to mAllowStartForeground, " with null"] }
  - says: [Unable to start service, " with null"]
    throws: ForegroundServiceStartNotAllowedException
    # Its other messages, even if they are cut off after a letter.
    lacks: ["AllowedException: T", "AllowedException: F", "AllowedException: s", Time limit already, FGS type]
    lacksFrame: startServiceCommon
sequences:
  - a refused startForeground shortly after "Scheduling restart of crashed service" for the same service
symptom: 'crash message="Service.startForeground() not allowed"'
histories:
  sticky-restart:
    title: It is killed while out of the foreground, comes back because it is sticky, and calls startForeground.
    fix: >
      Catch the refusal and stop the service, and start it again when the app is next visible. START_NOT_STICKY does
      the same, but also gives up the restarts that are allowed.
    kotlin: |
      try {
          startForeground(NOTIFICATION_ID, buildNotification())
      } catch (e: IllegalStateException) { // the refusal is a subclass
          stopSelf(startId)
      }
    csharp: |
      try { StartForeground(NotificationId, BuildNotification()); }
      catch (Java.Lang.IllegalStateException) { StopSelf(startId); } // the refusal is a subclass
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          process: ":service" # so the uid outlives the kill; up to API 33 a new uid is idle and loses the service
          startResult: START_STICKY
          script:
            onStartCommand:
              - startForeground # faulty
              - startForeground: { catch: true } # mended
              - stopSelf: { ifNullIntent: true, ownStartId: true } # mended
      steps:
        - startForegroundService: ${service}
        - hide
        - wait: 1m
        - stopForeground: ${service}
        - kill: ":service"
        - wait: 2s
        - never: [${symptom}]
          expect: [startForeground.threw, ${service}.onDestroy] # mended
