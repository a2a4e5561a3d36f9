message: "ForegroundServiceDidNotStopInTimeException: A foreground service did not stop within its timeout"
summary: A foreground service with a time limit went on after onTimeout.
explanation: >
  A short service may stay in the foreground for three minutes, from API 34. A dataSync or mediaProcessing service may
  for six hours in 24, from API 35 and for an app that targets it. Android then calls onTimeout, which by default does
  nothing. If the service is still in the foreground some seconds later, a short service is an ANR and the others crash.
source: ActiveServices.onShortFgsAnrTimeout, onFgsCrashTimeout
levels: 34+
signs:
  - { says: [did not stop within its timeout, foreground service] }
  - { says: [did not stop within a timeout, foreground service] }
  - Short FGS ANR'ed
  - { throws: ForegroundServiceDidNotStopInTimeException }
  - { frame: generateForegroundServiceDidNotStopInTimeException }
clues:
  short:
    means: Android says that it is a short service.
    signs: [Short FGS, SHORT_SERVICE]
  crash:
    means: It is a crash, which only the six-hour limit gives.
    levels: 35+
    signs: [DidNotStopInTimeException, did not stop within its timeout, { frame: generateForegroundServiceDidNotStopInTimeException }]
histories:
  six-hours:
    title: A dataSync or mediaProcessing service reaches its six hours, and onTimeout does not stop it.
    levels: 35+
    target: 35
    shownBy: [crash]
    symptom: 'crash message="did not stop within"'
    fix: Override the onTimeout that takes a type, and call stopSelf there. A service that has to run all day needs another type.
    kotlin: |
      override fun onTimeout(startId: Int, fgsType: Int) = stopSelf()
    csharp: |
      public override void OnTimeout(int startId, ForegroundService fgsType) => StopSelf();
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script:
            onStartCommand: [startForeground]
            onTimeout: [stopSelf] # mended
      steps:
        - startForegroundService: ${service}
        - hide
        - wait: 361m
        - never: [${symptom}]
          expect: [${service}.onTimeout, ${service}.onDestroy] # mended
  short-service:
    title: A short service reaches its three minutes, and onTimeout does not stop it.
    shownBy: [short]
    symptom: 'anr message="did not stop within"'
    fix: Override onTimeout, and call stopSelf there.
    kotlin: |
      override fun onTimeout(startId: Int) = stopSelf()
    csharp: |
      public override void OnTimeout(int startId) => StopSelf();
    spec: |
      permissions: [${basePermission}]
      services:
        ${class}:
          foregroundServiceType: shortService
          script:
            onStartCommand: [startForeground]
            onTimeout: [stopSelf] # mended
      steps:
        - startForegroundService: ${service}
        - hide
        - wait: 4m
        - never: [${symptom}]
          expect: [${service}.onTimeout, ${service}.onDestroy] # mended
