message: Stopping service due to app idle
summary: Android stopped a started service because its app had gone idle in the background.
explanation: >
  A minute after an app that targets API 26 or later has left the screen, or has lost its last foreground service or
  allowlisting, Android stops its started services as if by stopService. They get onDestroy and are not restarted, even
  if sticky. Nothing crashes. The negative time in the line is the age of the service, not how long the app was idle.
source: ActiveServices.stopInBackgroundLocked
levels: 26+
signs: [Stopping service due to app idle, am_stop_idle_service]
clues:
  restricted:
    means: Android ignored its startForeground because the app is restricted.
    levels: 28+
    nearby: not allowed due to bg restriction
    within: 1h
  wasForeground:
    means: It had been started as a foreground service.
    nearby: "Background started FGS: Allowed"
    within: 24h
  longRestart:
    means: Its process had died, and its restart had been put off until after this.
    nearby: { says: Scheduling restart of crashed service, matches: ' in ([2-9]\d{5}|\d{7,})ms' }
    within: 2m
  justRestarted:
    means: Its process had been started for it a moment before.
    nearby: { says: [Start proc, " for service "] }
    within: 5s
symptom: "${service}.onDestroy"
histories:
  never-in-foreground:
    title: It is a plain started service, and the app has been in the background for a minute.
    fix: Make it a foreground service while it has work that the user knows of. Other work belongs in a job.
    kotlin: &promote |
      startForegroundService(Intent(this, ${service}::class.java)) // while the app is visible
      // In ${service}.onStartCommand:
      startForeground(NOTIFICATION_ID, buildNotification())
    csharp: &promoteInCode |
      StartForegroundService(new Intent(this, typeof(${service}))); // while the app is visible
      // In ${service}.OnStartCommand:
      StartForeground(NotificationId, BuildNotification());
    spec: |
      permissions: [${permissions}] # mended
      services:
        ${class}: {} # faulty
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } } # mended
      steps:
        - startService: ${service} # faulty
        - startForegroundService: ${service} # mended
        - hide
        - wait: 2m
        - never: [${symptom}]
          foreground: [${service}] # mended
  left-foreground:
    title: It called stopForeground, as at a pause, and a minute has passed.
    suggestedBy: [wasForeground]
    fix: Stay in the foreground for as long as the service must live, or save its state and let it go.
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
        - wait: 2m
        - never: [${symptom}]
          foreground: [${service}] # mended
  restricted:
    title: The app is restricted in the background, so its startForeground does not count.
    levels: 28+
    shownBy: [restricted]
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
        - never: [${symptom}]
          foreground: [${service}] # mended
  restarted-idle:
    title: It is restarted after its process died, and the new process is idle from birth.
    levels: 27-33
    suggestedBy: [justRestarted]
    fix: Make it a foreground service. One that was in the foreground when it died comes back as such.
    kotlin: *promote
    csharp: *promoteInCode
    spec: |
      permissions: [${permissions}] # mended
      services:
        ${class}: { startResult: START_STICKY } # faulty
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } } # mended
      steps:
        - startService: ${service} # faulty
        - startForegroundService: ${service} # mended
        - settle
        - kill: ${package}
        - wait: 2s
        - never: [${symptom}]
          foreground: [${service}] # mended
  awaiting-restart:
    title: Its process has died, and the minute runs out while it waits for its restart, which then never comes.
    specLevels: 27+
    shownBy: [longRestart]
    fix: Mend what ends the process. After a second crash the restart is put off for half an hour.
    kotlin: |
      try { connect() } catch (e: Exception) { report(e) }
    csharp: |
      try { Connect(); } catch (Exception e) { Report(e); }
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          process: ":service"
          script: { onStartCommand: [startForeground, throw] } # faulty
          script: { onStartCommand: [startForeground] } # mended
      steps:
        - startForegroundService: ${service}
        - wait: 10s
        - listed: [${service}]
        - hide
        - wait: 2m
        - listed: [${service}]
