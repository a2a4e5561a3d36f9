message: "ServiceConnectionLeaked: Activity has leaked ServiceConnection that was originally bound here"
summary: An activity or a service was destroyed while one of its connections was still bound.
explanation: >
  When a context is destroyed, Android unbinds what is still bound on it, and logs this with the stack of the
  bindService call. Nothing is thrown, but a later unbindService of that connection will throw. The class in the message
  is the client, not the service that it had bound.
source: LoadedApk.removeContextRegistrations
named: nowhere
signs: [has leaked ServiceConnection, { throws: ServiceConnectionLeaked }]
clues:
  byActivity:
    means: The client is an activity.
    signs: { says: "Activity ", matches: '^Activity ?\S+ ?has leaked' }
  byService:
    means: The client is a service.
    signs: { says: " has leaked", matches: '^ has leaked', lacks: "Activity " }
  notFound:
    means: A service was not found shortly before, so a bind may have returned false.
    nearby: { says: [Unable to start service Intent, not found] }
symptom: connection.connectionLeaked
histories:
  activity-still-bound:
    title: An activity is destroyed, as at a rotation, without having unbound.
    ruledOutBy: [byService]
    fix: >
      Unbind in the callback that mirrors the bind: onStop for onStart, onDestroy for onCreate. If a library binds, as
      TextToSpeech and billing clients do, shut it down there or give it the application's context.
    kotlin: &unbind |
      override fun onDestroy() {
          unbindService(connection)
          super.onDestroy()
      }
    csharp: &unbindInCode |
      // In OnDestroy:
      UnbindService(connection);
      base.OnDestroy();
    spec: |
      services: [${class}]
      steps:
        - bindService: { service: ${service}, connection: connection, context: activity }
        - unbindService: { connection: connection, context: activity } # mended
        - finishActivity
        - never: [${symptom}]
          listed: [] # mended
  service-still-bound:
    title: A service that has bound another is destroyed without having unbound.
    ruledOutBy: [byActivity]
    fix: Unbind in the service's onDestroy.
    kotlin: *unbind
    csharp: *unbindInCode
    spec: |
      services:
        ${class}: {}
        ClientService:
          script:
            onCreate: [{ bindService: { service: ${service}, connection: connection, context: service } }]
            onDestroy: [{ unbindService: { connection: connection, context: service } }] # mended
      steps:
        - startService: ClientService
        - settle
        - stopService: ClientService
        - never: [${symptom}]
          listed: [] # mended
  failed-bind:
    title: The client unbinds only if it was connected, but a bind that failed or has not connected yet counts too.
    suggestedBy: [notFound]
    fix: Unbind after every bindService, whatever it returned and whether or not onServiceConnected has come.
    kotlin: |
      if (!bindService(intent, connection, BIND_AUTO_CREATE)) unbindService(connection)
    csharp: |
      if (!BindService(intent, connection, Bind.AutoCreate)) UnbindService(connection);
    spec: |
      services:
        ${class}: { enabled: false }
      steps:
        - bindService: { service: ${service}, connection: connection, context: activity }
        - expect: [bindService.returned value=false]
        - unbindService: { connection: connection, context: activity } # mended
        - finishActivity
        - never: [${symptom}]
