message: DeadObjectException from a service, or Application dead when creating service
summary: A call went to a service whose process had already died.
explanation: >
  A process can die at any moment, and others hear of it only a little later. Until then a call to it throws
  DeadObjectException. A client that holds the service's binder gets that exception itself. When the system gets it,
  it logs a warning and cleans up, but may schedule the service's restart twice, or not at all.
source: ActiveServices.realStartServiceLocked, removeConnectionLocked
signs:
  - Application dead when creating service
  - throws: DeadObjectException
    follows:
      - Exception when starting service
      - Exception when unbinding service
      - Exception when destroying service
      - Exception in new application when starting service
  - throws: DeadObjectException
    frame: [onServiceConnected, onServiceDisconnected, doConnected, scheduleCreateService, scheduleBindService, scheduleUnbindService]
    lacks: DeadSystem
    lacksFrame: [IServiceConnection$Stub$Proxy.connected]
sequences:
  - two "Scheduling restart" lines for one death of a service, the second with four times the delay
clues:
  inClient:
    means: The call was made by a client, in a callback of its connection.
    signs: { frame: [onServiceConnected, onServiceDisconnected, doConnected], lacksFrame: [schedule*, JobServiceContext.*] }
  creating:
    means: The system was sending the service to its process.
    signs: [Application dead when creating service, { follows: when starting service }, { frame: scheduleCreateService }]
  unbinding:
    means: The system was telling the service of an unbind.
    signs:
      - { follows: when unbinding service, lacksFrame: &job [JobServiceContext.*, closeAndCleanupJobLocked] }
      - { frame: scheduleUnbindService, lacksFrame: *job }
  endingJob:
    means: The unbind was made by Android's job scheduler.
    signs: { frame: *job }
  scheduledTwice: Its restart was scheduled twice for one death.
histories:
  client-call:
    title: A client calls the service's binder after the service's process has died.
    shownBy: [inClient]
    fix: >
      Catch RemoteException around every call, even in onServiceConnected, and wait to be connected again. Then find
      out why that process died: its crash is earlier in the log.
    kotlin: |
      try { remote.send(request) } catch (e: RemoteException) { pending += request } // sent on the next connection
    csharp: |
      try { remote.Send(request); } catch (RemoteException) { pending.Add(request); } // sent on the next connection
    outside: specs have no calls on a binder; a test with the library has
  sent-to-dead-host:
    title: A start or a bind reaches a process that has just died, so the restart is scheduled twice and comes late.
    shownBy: [creating, scheduledTwice]
    symptom: "${service}.restartScheduled delay=4s"
    fix: >
      This is a defect of Android (double-restart), and the service does come up. Allow a start or a bind several
      seconds to take effect, and find out why the process died.
    kotlin: |
      withTimeout(30.seconds) { connected.await() } // not one or two seconds
    csharp: |
      await connected.Task.WaitAsync(TimeSpan.FromSeconds(30)); // not one or two seconds
    spec: |
      services:
        ${class}: { process: ":service" }
      steps:
        - startService: ${service}
        - settle
        - stopService: ${service}
        - expect: [${service}.onDestroy]
        - kill: ":service"
        - bindService: { service: ${service}, connection: connection }
        - wait: 30s # mended
        - never: [${symptom}] # faulty
        - never: [crash, anr] # mended
          expect: [connection.onServiceConnected] # mended
  unbound-from-dead-host:
    title: An unbind reaches a process that has just died. If the service is sticky, it loses its restart.
    shownBy: [unbinding]
    fix: >
      This is a defect of Android (unbind-loses-restart). Do not unbind in onServiceDisconnected. If you must, start
      the service again afterwards.
    kotlin: |
      override fun onServiceDisconnected(name: ComponentName) { remote = null } // stay bound: it will be back
    csharp: |
      public void OnServiceDisconnected(ComponentName? name) => remote = null; // stay bound: it will be back
    spec: |
      services:
        ${class}: { process: ":service", startResult: START_STICKY }
      connections: # faulty
        connection: { onServiceDisconnected: [{ unbindService: connection }] } # faulty
      steps:
        - startService: ${service}
        - bindService: { service: ${service}, connection: connection }
        - expect: [connection.onServiceConnected]
        - kill: ":service"
        - wait: 30s
        - running: [${service}]
  job-host-died:
    title: The process dies while it runs a job, and the job scheduler then unbinds from it.
    shownBy: [endingJob]
    fix: >
      The exception is harmless, and is not what killed the app. Look in the lines before it for the crash, or for
      "Killing", which gives the reason.
    outside: the model has no job scheduler
