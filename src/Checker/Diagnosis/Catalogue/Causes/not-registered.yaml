message: "IllegalArgumentException: Service not registered"
summary: unbindService was given a connection that is not bound on that context.
explanation: >
  Each context keeps a list of the connections that were bound on it. unbindService takes one off that list, and throws
  if it is not there. The name in the message is the connection's, not the service's. A connection stays on the list
  after onServiceDisconnected, and even after a bindService that returned false.
source: LoadedApk.forgetServiceDispatcher
named: nowhere
signs:
  - { says: "Service not registered", throws: IllegalArgumentException }
  - { says: "Service not registered: ", matches: '^Service not registered: ?[\w.$]+@[0-9a-f]+' }
  - { topFrame: forgetServiceDispatcher }
clues:
  inCallback:
    means: The unbind was made in a callback of the connection.
    signs: { frame: [onBindingDied, onNullBinding, onServiceDisconnected] }
  outsideCallback:
    means: The unbind was made in a callback of an activity or a service.
    signs: { frame: [performDestroyActivity, performStopActivityInner, callActivityOnStop, performPause, handleStopService] }
  leaked:
    means: A context had been destroyed while bound, and Android had unbound for it.
    signs: that is no longer in use
    nearby: has leaked ServiceConnection
  twice:
    means: Android says that the connection was already unbound.
    signs: that was already unbound
symptom: 'unbindService.threw message="Service not registered"'
histories:
  unbound-twice:
    title: The connection is unbound twice, as in onStop and again in onDestroy.
    shownBy: [twice]
    fix: Keep one flag that bindService sets and the one unbind clears. Do not set it in onServiceConnected.
    kotlin: &flag |
      fun bind() { context.bindService(intent, connection, BIND_AUTO_CREATE); isBound = true }
      fun unbind() { if (isBound) { isBound = false; context.unbindService(connection) } }
    csharp: &flagInCode |
      void Bind() { context.BindService(intent, connection, Android.Content.Bind.AutoCreate); isBound = true; }
      void Unbind() { if (isBound) { isBound = false; context.UnbindService(connection); } }
    spec: |
      services: [${class}]
      steps:
        - bindService: { service: ${service}, connection: connection }
        - unbindService: connection
        - unbindService: connection # faulty
        - never: [${symptom}]
          listed: [] # mended
  never-bound:
    title: The connection was never bound, because the code that binds it did not run.
    ruledOutBy: [inCallback]
    fix: Unbind only if bindService has been called, whatever it returned.
    kotlin: *flag
    csharp: *flagInCode
    spec: |
      services: [${class}]
      steps:
        - bindService: { service: ${service}, connection: connection } # mended
        - unbindService: connection
        - never: [${symptom}]
          listed: [] # mended
  other-context:
    title: It is bound on one context and unbound on another, such as the application and an activity.
    fix: Bind and unbind on the same context.
    kotlin: &application |
      applicationContext.bindService(intent, connection, BIND_AUTO_CREATE)
      applicationContext.unbindService(connection)
    csharp: &applicationInCode |
      ApplicationContext!.BindService(intent, connection, Bind.AutoCreate);
      ApplicationContext!.UnbindService(connection);
    spec: |
      services: [${class}]
      steps:
        - bindService: { service: ${service}, connection: connection, context: application }
        - unbindService: { connection: connection, context: activity } # faulty
        - unbindService: { connection: connection, context: application } # mended
        - never: [${symptom}]
          listed: [] # mended
  context-destroyed:
    title: Its activity has been destroyed, and Android has already unbound it.
    suggestedBy: [leaked]
    fix: Unbind before the activity is destroyed, or bind on the application's context if the connection outlives it.
    kotlin: *application
    csharp: *applicationInCode
    spec: |
      services: [${class}]
      steps:
        - bindService: { service: ${service}, connection: connection, context: activity } # faulty
        - bindService: { service: ${service}, connection: connection, context: application } # mended
        - finishActivity
        - expect: [connection.connectionLeaked] # faulty
        - unbindService: { connection: connection, context: activity } # faulty
        - unbindService: { connection: connection, context: application } # mended
        - never: [${symptom}]
          listed: [] # mended
  late-callback:
    title: A callback of the connection comes after the unbind, by a defect of Android, and unbinds again.
    specLevels: 26+
    suggestedBy: [inCallback]
    ruledOutBy: [outsideCallback]
    fix: Guard every unbind with the same flag, in onBindingDied and onServiceDisconnected too.
    kotlin: *flag
    csharp: *flagInCode
    spec: |
      services:
        ${class}: { process: ":service" }
      connections:
        connection:
          onServiceDisconnected: [{ unbindService: connection }]
          onBindingDied: [{ unbindService: connection }] # faulty
      steps:
        - startService: ${service}
        - bindService: { service: ${service}, connection: connection, flags: [] }
        - expect: [connection.onServiceConnected]
        - stopService: ${service}
        - never: [${symptom}]
          expect: [unbindService.returned] # mended
