message: TransactionTooLargeException in startService or bindService
summary: The intent for a service was too large to pass between processes.
explanation: >
  An intent goes to the system and from there to the service, even within one app. Each process has about 1 MB for all
  the calls that are on their way to it, and half of that for one-way calls such as the delivery of a start. So a very
  large intent throws in the caller, and one of over about 500 KB is accepted and then never delivered.
source: ActiveServices.sendServiceArgsLocked, ContextImpl.startServiceCommon
signs:
  - { throws: TransactionTooLargeException, follows: Failed delivering service starts }
  - throws: TransactionTooLargeException
    frame:
      - startServiceCommon
      - bindServiceCommon
      - IActivityManager$Stub$Proxy.startService
      - IActivityManager$Stub$Proxy.bind*
      - ActivityManagerProxy.startService
      - ActivityManagerProxy.bindService
      - ContextWrapper.startService
      - ContextWrapper.bindService
      - scheduleServiceArgs
clues:
  inDelivery:
    means: It failed on the way from the system to the service.
    signs: [{ frame: scheduleServiceArgs }, { follows: Failed delivering service starts }]
  inCaller:
    means: It failed on the way from the caller to the system.
    signs:
      frame: [startServiceCommon, bindServiceCommon, IActivityManager$Stub$Proxy.startService, ActivityManagerProxy.startService]
      lacksFrame: scheduleServiceArgs
histories:
  refused:
    title: The intent is too large for the call to the system, which throws.
    shownBy: [inCaller]
    symptom: startService.threw exception=TransactionTooLargeException
    fix: &fix Put the data in a file or a database, and send only its key.
    kotlin: &key |
      startService(Intent(this, ${service}::class.java).putExtra("id", store.save(data)))
    csharp: &keyInCode |
      StartService(new Intent(this, typeof(${service})).PutExtra("id", store.Save(data)));
    spec: |
      services: [${class}]
      steps:
        - startService: { service: ${service}, size: 1200000 } # faulty
        - startService: { service: ${service}, size: 100 } # mended
        - never: [${symptom}]
          expect: [${service}.onStartCommand] # mended
  undelivered:
    title: The system accepts the intent, but it is too large for the one-way call to the service.
    shownBy: [inDelivery]
    specLevels: 26+
    fix: *fix
    kotlin: *key
    csharp: *keyInCode
    spec: |
      corrections: [oneWayLimit]
      services: [${class}]
      steps:
        - startService: { service: ${service}, size: 700000 } # faulty
        - startService: { service: ${service}, size: 100 } # mended
        - expect: [${service}.onStartCommand]
