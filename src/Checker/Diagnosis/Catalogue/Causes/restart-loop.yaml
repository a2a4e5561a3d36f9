message: Scheduling restart of crashed service, again and again
summary: A service's process keeps dying, and Android restarts it ever more slowly or gives up.
explanation: >
  Android says "crashed" after any death, a kill too. It restarts a sticky or bound service after 1 s, and waits four
  times as long after each death that comes within a minute of the start. Real crashes cost more: up to API 26 Android
  gives up at the second, and from 27 it waits 30 minutes for each after the first, and gives up at the sixteenth.
source: ActiveServices.scheduleServiceRestartLocked, killServicesLocked
signs:
  - { says: "Service crashed ", matches: '^Service crashed ?\d+ ?times, ?stopping' }
  - am_service_crashed_too_much
sequences:
  - restarts or crashes of one service after separate deaths, each within a minute of its start
  - a restart delay of about 30 minutes, or a multiple of that
  - a crashCount of 2 or more in dumpsys
clues:
  crashed:
    means: The process crashed.
    signs: [Service crashed, am_service_crashed_too_much, crashCount=, "Unable to "]
    nearby: [{ says: "Process: ", matches: ', PID: ' }, am_crash, Showing crash dialog, has crashed too many times]
  penalty:
    means: The delay is the half hour that only a crash costs.
    levels: 27+
    signs: { says: " in ", matches: '^ in (18[0-5]|36[0-5]|54[0-5]|72[0-5])\d{4}ms' }
  killed:
    means: The system killed the process.
    nearby: [{ says: "Killing ", matches: '^Killing \d' }, am_kill, "Kill '"]
  exited:
    means: The process ended itself.
    nearby: [System.exit called, VM exiting with result code]
histories:
  crashes-each-time:
    title: The service crashes each time that it comes up.
    shownBy: [crashed, penalty]
    symptom: crash
    fix: >
      Mend the exception, which is in the log before each death. If the service cannot do its work, let it stop itself
      rather than throw.
    kotlin: |
      try { connect() } catch (e: Exception) { report(e); stopSelf() }
    csharp: |
      try { Connect(); } catch (Exception e) { Report(e); StopSelf(); }
    spec: |
      services:
        ${class}:
          process: ":service"
          script: { onStartCommand: [throw] } # faulty
          script: { onStartCommand: [stopSelf] } # mended
      steps:
        - startService: ${service}
        - expect: [crash] # faulty
        - wait: 10s
        - never: [${symptom}]
          listed: [] # mended
  killed-each-time:
    title: Its process is killed soon after each start, for lack of memory or by a vendor's cleaner.
    specLevels: 26+
    suggestedBy: [killed]
    symptom: "${service}.restartScheduled delay=4s"
    fix: Do not rely on restarts. Return START_NOT_STICKY, and start the work again from a job or when the app is opened.
    kotlin: |
      override fun onStartCommand(intent: Intent?, flags: Int, startId: Int) = START_NOT_STICKY
    csharp: |
      public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId) =>
          StartCommandResult.NotSticky;
    spec: |
      services:
        ${class}: { process: ":service", startResult: START_STICKY } # faulty
        ${class}: { process: ":service", startResult: START_NOT_STICKY } # mended
      steps:
        - startService: ${service}
        - settle
        - kill: ":service"
        - wait: 2s
        - kill: ":service" # faulty
        - never: [${symptom}]
          listed: [] # mended
  ends-itself:
    title: The app ends its own process while the service is still started.
    specLevels: 26+
    suggestedBy: [exited]
    symptom: "${service}.restartScheduled delay=4s"
    fix: Stop the service first. Android takes exit and killProcess for a death like any other.
    kotlin: |
      stopSelf()
      exitProcess(0) // if it is needed at all
    csharp: |
      StopSelf();
      Java.Lang.JavaSystem.Exit(0); // if it is needed at all
    spec: |
      services:
        ${class}: { process: ":service", startResult: START_STICKY }
      steps:
        - startService: ${service}
        - settle
        - stopSelf: ${service} # mended
        - kill: ":service"
        - wait: 2s
        - kill: ":service" # faulty
        - never: [${symptom}]
          listed: [] # mended
